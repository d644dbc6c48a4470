// The hooks for `module.register`.
import { type HookSettings, type Loaded, Loader } from './loading'

let loader: Loader

/** Takes the settings from the main thread. */
export function initialize(settings: HookSettings): void {
  loader = new Loader(settings)
}

/** Weaves what the next hook has loaded. */
export async function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  const loaded = await next(url, context)
  // With no source it goes to the real `require`, and is woven there. Any other gets a `require` with no `cache`.
  if (loaded.format === 'commonjs-typescript') return { format: 'commonjs' }
  return loader.afterLoad(url, loaded)
}
