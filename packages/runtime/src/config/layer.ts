import { report } from '../output/faults'
import { shared } from '../shared'
import { type Fields, isObject } from '../values/objects'
import { checkConfig } from './check'
import type { IClassLoggerConfig } from './types'

/** The config given to one decorator. */
export interface Layer {
  /** Whether the program can still reach the object, and so change it. A literal is not live. */
  live?: boolean
  /** The checked config: the same object for as long as the source is unchanged. */
  read(): IClassLoggerConfig
}

/** Makes a layer. A wrong key is reported and skipped, since a decorator must not stop the program. */
export function createLayer(source: unknown = {}, live?: boolean): Layer {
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
      return (checked ??= checkConfig(source, (problem) => report(shared.config, problem)))
    },
  }
}

/** Whether a layer can make the difference between a site that is on and one that is off. */
export function canSwitch(layer: Layer | undefined): boolean {
  return (
    !!layer &&
    (layer.live ||
      /enabled|level|slowMs|filter|fields|redact|follow|passive/i.test(Object.keys(layer.read()).join()))
  )
}
