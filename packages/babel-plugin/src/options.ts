import type { AutoOptions } from './auto'
import { unknownName } from './check/unknown-name'
import { isLibraryName } from './library'
import { isLevel, type Level, LEVELS } from './names'

/** The plugin's options. */
export interface PluginOptions {
  /** More modules that re-export the decorators: package names, aliases, or paths from the root. */
  importSources?: string[] | undefined
  /** Logs every class as if it had `@LogClass({ methods: 'all' })`, unless it has `@NoLog()`. */
  auto?: boolean | AutoOptions | undefined
  /** `true` removes all logging. A level removes it from members whose literal level is at or below it. */
  strip?: boolean | Level | undefined
  /** `false` keeps files and lines out of the output. Default: `true`. */
  locations?: boolean | undefined
  /** Runs each logged body in a context of its own, so that calls know their parents. Default: `false`. */
  callTree?: boolean | undefined
  /**
   * By default, generated code links the parts of the runtime that the source uses. `true` takes them from entries of
   * their own, for a bundler that drops no unused export. `false` links every part.
   */
  lean?: boolean | undefined
  /** Builds a library, which is silent until an app lists it: under its package's name, or under the one given. */
  library?: boolean | string | undefined
}

/** The options, checked and with their defaults. */
export type Options = {
  [Key in Exclude<keyof PluginOptions, 'lean'>]-?: NonNullable<PluginOptions[Key]>
} & Pick<PluginOptions, 'lean'>

/** What is expected, a test for it, and the rules for the keys of an object given in its place. */
type Rule = [expected: string, accepts: (value: unknown) => boolean, keys?: Record<string, Rule>]

const isBoolean = (value: unknown): boolean => typeof value === 'boolean'
const isNameList = (value: unknown): boolean =>
  Array.isArray(value) && value.every((name) => typeof name === 'string' && name !== '')

const flag: Rule = ['true or false', isBoolean]
const globs: Rule = ["an array of globs, such as ['src/**']", isNameList]

const RULES: Record<keyof Options, Rule> = {
  importSources: ["an array of module names or paths, such as ['./src/logging']", isNameList],
  auto: [
    'true or false, or { include, exclude, functions }',
    isBoolean,
    {
      include: globs,
      exclude: globs,
      functions: ["true, false or 'all'", (value) => isBoolean(value) || value === 'all'],
    },
  ],
  strip: [`true, false or one of ${LEVELS.join(', ')}`, (value) => isBoolean(value) || isLevel(value)],
  locations: flag,
  callTree: flag,
  lean: flag,
  library: [
    "true, false or a name, such as '@acme/cache'",
    (value) => isBoolean(value) || isLibraryName(value),
  ],
}

function check(given: object, rules: Record<string, Rule>, prefix: string): void {
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(rules, key))
      throw new Error(`logweave: ${unknownName('plugin option', prefix + key, Object.keys(rules))}`)
    const [expected, accepts, keys] = rules[key]
    if (value === undefined || accepts(value)) continue
    if (!keys || typeof value !== 'object' || !value || Array.isArray(value)) {
      throw new Error(
        `logweave: the plugin option "${prefix}${key}" must be ${expected}, but is ${JSON.stringify(value)}.`,
      )
    }
    check(value, keys, `${key}.`)
  }
}

/** Checks the options that the user gave. */
export function readOptions(given: PluginOptions): Options {
  check(given, RULES, '')
  const {
    importSources = [],
    auto = false,
    strip = false,
    locations = true,
    callTree = false,
    lean,
    library = false,
  } = given
  return { importSources, auto, strip, locations, callTree, lean, library }
}
