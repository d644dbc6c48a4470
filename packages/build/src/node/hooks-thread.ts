// The hooks for `module.register`.
import { fileURLToPath } from 'node:url'
import { type HookSettings, isCommonJsByName, type Loaded, Loader } from './loading'
import { hookTsNode, isForTsNode } from './ts-node'

/** What the main thread sends. */
export interface ThreadData extends HookSettings {
  /** Its one item is 1 once ts-node has hooked `require` there. */
  hasTsNode: Uint8Array
}

let loader: Loader
let hasTsNode: Uint8Array

/** Takes the settings from the main thread. */
export function initialize(data: ThreadData): void {
  loader = new Loader(data)
  hasTsNode = data.hasTsNode
  // `--loader ts-node/esm` has its service on this thread.
  hookTsNode(loader)
}

/** Weaves what the next hook has loaded. */
export async function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  const file = url.startsWith('file:') ? fileURLToPath(url) : ''
  // Under `--import`, Node imports the program's first file, which ts-node can only `require`.
  if (hasTsNode[0] && /\.c?tsx?$/.test(file) && isCommonJsByName(file))
    return { format: 'commonjs', shortCircuit: true }
  const loaded = await next(url, context)
  // With no source it goes to the real `require`, and is woven there. Any other gets a `require` with no `cache`.
  if (loaded.format === 'commonjs-typescript') return { format: 'commonjs' }
  return isForTsNode(file) ? loaded : loader.afterLoad(url, loaded)
}
