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
  return loader.afterLoad(url, await next(url, context))
}
