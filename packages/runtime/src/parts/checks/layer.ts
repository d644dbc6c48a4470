import { type Fields, type IClassLoggerConfig, isObject, type Layer, report, shared } from '../../core'
import { checkConfig } from './rules'

function checkLayer(source: unknown): IClassLoggerConfig {
  const config = checkConfig(source, (problem) => report(shared.config, problem))
  if (config.libraries)
    report(shared.config, new TypeError('logweave: config.libraries belongs in setConfig'))
  return config
}

/** Makes a layer. A wrong key is reported and skipped, since a decorator must not stop the program. */
export function createLayer(source: unknown, live?: boolean): Layer<IClassLoggerConfig> {
  const seen: unknown[] = []
  let at: number
  let checked: IClassLoggerConfig | undefined

  function note(value: unknown): void {
    if (!Object.is(seen[at], value)) {
      seen[at] = value
      checked = undefined
    }
    at++
  }

  // Compares in place, so that an unchanged config costs no merge. `include.args.start` is the deepest key.
  function scan(object: Fields, depth: number): void {
    for (const key in object) {
      const value = object[key]
      note(key)
      if (depth && isObject(value) && !(value instanceof RegExp) && key !== 'formatter' && key !== 'fields')
        scan(value as Fields, depth - 1)
      else note(value)
    }
    note(seen)
  }

  return {
    live,
    read() {
      at = 0
      if (live) scan(source as Fields, 2)
      return (checked ??= checkLayer(source))
    },
  }
}
