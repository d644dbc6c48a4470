import Module from 'node:module'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { ThreadData } from './hooks-thread'
import { type HookSettings, isCommonJsByName, type Loaded, Loader } from './loading'
import { nodeArguments } from './node-options'
import { hookRequire } from './require-hook'
import { hookTsNode, isForTsNode } from './ts-node'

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

/** Where another loader runs on Node's thread for hooks, ours join it. The two kinds do not mix on every release. */
const hasAsyncLoader = (): boolean =>
  !!process.versions.pnp || nodeArguments().some((each) => /(?:^|[\\/])ts-node[\\/]esm/.test(each))

/** swc-node maps stacks by itself, but stops keeping the maps for that once Node's own are on. */
const hasSwcMaps = (): boolean =>
  Object.keys(Module.createRequire(__filename).cache).some((file) => /@swc-node.sourcemap-support/.test(file))

function hookInThread(loader: Loader): void {
  const load: Load = (url, context, next) => {
    const file = url.startsWith('file:') ? fileURLToPath(url) : ''
    // Under `--import`, Node imports the program's first file, which ts-node can only `require`.
    if (isForTsNode(file) && isCommonJsByName(file))
      return { ...next(url, { ...context, format: 'commonjs' }), shouldBeReloadedByCJSLoader: true }
    const loaded = loader.afterLoad(url, next(url, context))
    // Node sets this for JavaScript. Some releases forget TypeScript, which then gets a `require` with no `cache`.
    return loaded.format === 'commonjs-typescript' ? { ...loaded, shouldBeReloadedByCJSLoader: true } : loaded
  }
  ;(Module as unknown as { registerHooks(hooks: { load: Load }): void }).registerHooks({ load })
}

const HOOKED = Symbol.for('logweave.hooks')

/** Has Node weave each file that it loads from now on. Of two calls in one thread, the first counts. */
export function registerHooks(settings: HookSettings): Loader | undefined {
  if (HOOKED in process) return undefined
  Object.defineProperty(process, HOOKED, { value: true })
  const loader = new Loader(settings)
  const data: ThreadData = { ...settings, hasTsNode: new Uint8Array(new SharedArrayBuffer(1)) }
  // Without this, a stack would show the lines of the woven code.
  if (!hasSwcMaps()) process.setSourceMapsEnabled(true)
  if (hasSoundHooks() && !hasAsyncLoader()) hookInThread(loader)
  else Module.register(pathToFileURL(join(__dirname, 'hooks-thread.cjs')), { data })
  hookRequire(loader)
  hookTsNode(loader, () => void (data.hasTsNode[0] = 1))
  return loader
}
