import { unknownName } from './check/unknown-name'
import { isLevel, type Level, LEVELS } from './names'

/** The plugin's options. */
export interface PluginOptions {
  /** More modules that re-export the decorators: package names, aliases, or paths from the Babel root. */
  importSources?: string[]
  /** Logs every class as if it had `@LogClass({ methods: 'all' })`, unless it has `@NoLog()`. */
  auto?: boolean
  /** `true` removes all logging. A level removes it from members whose literal level is at or below it. */
  strip?: boolean | Level
  /** `false` keeps files and lines out of the output. Default: `true`. */
  locations?: boolean
}

/** The options, checked and with their defaults. */
export type Options = Required<PluginOptions>

const isBoolean = (value: unknown): boolean => typeof value === 'boolean'

const RULES: Record<keyof Options, [expected: string, accepts: (value: unknown) => boolean]> = {
  importSources: [
    "an array of module names or paths, such as ['./src/logging']",
    (value) => Array.isArray(value) && value.every((source) => typeof source === 'string' && source !== ''),
  ],
  auto: ['true or false', isBoolean],
  strip: [`true, false or one of ${LEVELS.join(', ')}`, (value) => isBoolean(value) || isLevel(value)],
  locations: ['true or false', isBoolean],
}

/** Checks the options that the user gave. */
export function readOptions(given: PluginOptions): Options {
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(RULES, key))
      throw new Error(`logweave: ${unknownName('plugin option', key, Object.keys(RULES))}`)
    const [expected, accepts] = RULES[key as keyof Options]
    if (value !== undefined && !accepts(value)) {
      throw new Error(
        `logweave: the plugin option "${key}" must be ${expected}, but is ${JSON.stringify(value)}.`,
      )
    }
  }
  const { importSources = [], auto = false, strip = false, locations = true } = given
  return { importSources, auto, strip, locations }
}
