// Hooks on `require`, for the files that Node's module hooks do not see.
import Module from 'node:module'
import { SCRIPT } from '../selection'
import type { Loader } from './loading'

type Handler = (module: any, file: string) => unknown

const handlers: Record<string, Handler | undefined> = (Module as any)._extensions

/**
 * Weaves what `require` loads. pirates cannot serve here: it drops the format, by which Node knows TypeScript and
 * ES modules.
 */
export function hookRequire(loader: Loader): void {
  // Only some releases of Node have the last three. Any file without a handler goes to that of `.js`.
  for (const extension of ['.js', '.ts', '.cts', '.mts']) {
    const next = handlers[extension]
    if (!next) continue
    handlers[extension] = (module, file) => {
      const compile = module._compile
      module._compile = (code: string, name: string, format?: string) => {
        module._compile = compile
        return module._compile(loader.weave(code, file, !format?.startsWith('module')) ?? code, name, format)
      }
      return next(module, file)
    }
  }
}

/** Stays ahead of tsx's handlers for `require`, whether they are set before ours or after. */
export function standBeforeTsx(loader: Loader): void {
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
