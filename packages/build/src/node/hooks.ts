import Module from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { addHook } from 'pirates'
import { SCRIPT } from '../selection'
import { type HookSettings, type Loaded, Loader } from './loading'
import { isUnderTsx } from './tsx'

type Handler = (module: any, file: string) => unknown
type Load = (url: string, context: object, next: (url: string, context: object) => Loaded) => Loaded

/** Stays ahead of tsx's handlers for `require`, whether they are set before ours or after. */
function standBeforeTsx(loader: Loader): void {
  const handlers: Record<string, Handler | undefined> = (Module as any)._extensions
  const before =
    (next: Handler): Handler =>
    (module, file) => {
      const code = SCRIPT.test(file) ? loader.weaveForTsx(file, 'cjs') : undefined
      return code === undefined ? next(module, file) : module._compile(code, file)
    }
  for (const extension of ['.js', '.ts', '.tsx', '.jsx']) {
    let handler = handlers[extension] && before(handlers[extension])
    Object.defineProperty(handlers, extension, {
      get: () => handler,
      set(next: Handler) {
        handler = before(next)
      },
      enumerable: true,
      configurable: true,
    })
  }
}

/** Has Node weave each file that it loads from now on. */
export function registerHooks(settings: HookSettings): void {
  const loader = new Loader(settings)
  // Without this, a stack would show the lines of the woven code.
  process.setSourceMapsEnabled(true)
  const { registerHooks: inThread } = Module as { registerHooks?(hooks: { load: Load }): void }
  if (inThread) {
    inThread({ load: (url, context, next) => loader.afterLoad(url, next(url, context)) })
  } else {
    // Before Node 22.15, modules have their hooks on another thread, and `require` has none.
    Module.register(pathToFileURL(join(__dirname, 'hooks-thread.cjs')), { data: settings })
    const options = { exts: ['.js', '.cjs', ''], ignoreNodeModules: false }
    addHook((code, file) => loader.weave(code, file, true) ?? code, options)
    // A file with no extension goes to the handler of `.js`. Programs that list the handlers must not find this one.
    delete (Module as any)._extensions['']
  }
  if (isUnderTsx()) standBeforeTsx(loader)
}
