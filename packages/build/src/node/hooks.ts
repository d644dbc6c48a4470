import Module from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type HookSettings, type Loaded, Loader } from './loading'
import { hookRequire, standBeforeTsx } from './require-hooks'
import { isUnderTsx } from './tsx'

type Load = (url: string, context: object, next: (url: string, context: object) => Loaded) => Loaded

/**
 * Whether `module.registerHooks` is there and safe. Before 22.22.3, 24.11.1 and 25.1, any `load` hook takes
 * `require.cache` from imported CommonJS, and makes `require` of an ES module throw.
 */
function hasSoundHooks(): boolean {
  const [major, minor, patch] = process.versions.node.split('.').map(Number)
  const isFrom = (line: number, firstMinor: number, firstPatch: number): boolean =>
    major === line && (minor - firstMinor || patch - firstPatch) >= 0
  return major > 25 || isFrom(25, 1, 0) || isFrom(24, 11, 1) || isFrom(22, 22, 3)
}

function hookInThread(loader: Loader): void {
  const load: Load = (url, context, next) => {
    const loaded = loader.afterLoad(url, next(url, context))
    // Node sets this for JavaScript. Some releases forget TypeScript, which then gets a `require` with no `cache`.
    return loaded.format === 'commonjs-typescript' ? { ...loaded, shouldBeReloadedByCJSLoader: true } : loaded
  }
  ;(Module as unknown as { registerHooks(hooks: { load: Load }): void }).registerHooks({ load })
}

/** Has Node weave each file that it loads from now on. */
export function registerHooks(settings: HookSettings): void {
  const loader = new Loader(settings)
  // Without this, a stack would show the lines of the woven code.
  process.setSourceMapsEnabled(true)
  if (hasSoundHooks()) {
    hookInThread(loader)
  } else {
    // These hooks run on another thread, and `require` does not ask them.
    Module.register(pathToFileURL(join(__dirname, 'hooks-thread.cjs')), { data: settings })
    hookRequire(loader)
  }
  if (isUnderTsx()) standBeforeTsx(loader)
}
