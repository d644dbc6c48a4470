import {
  type Fields,
  hasOwn,
  type IClassLoggerConfig,
  isFunction,
  isObject,
  type Kind,
  KINDS,
  type Kinds,
  rank,
  type Sink,
} from '../../core'

/** What is expected, a test for it, and the kinds of the keys of an object given in its place. */
type Rule = [expected: string, accepts: (value: unknown) => unknown, keys?: Kinds]

const isString = (value: unknown): boolean => typeof value === 'string'
/** Of any realm. `tagOf` would add half to a bundle that has only `setConfig`. */
const isRegExp = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object RegExp]'
const isListOf = (value: unknown, accepts: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && [...value].every(accepts)

const LEVEL_NAMES = 'trace, debug, info, warn or error'

const RULES: Record<Kind, Rule> = {
  flag: ['a boolean', (value) => typeof value === 'boolean'],
  flags: [
    'a boolean or { start, end }',
    (value) => typeof value === 'boolean',
    { start: 'flag', end: 'flag' },
  ],
  function: ['a function', isFunction],
  level: [LEVEL_NAMES, (value) => rank(value) >= 0],
  errorLevel: [
    `a function, silent, ${LEVEL_NAMES}`,
    (value) => isFunction(value) || value === 'silent' || rank(value) >= 0,
  ],
  count: ['a whole number from 0 up', (value) => typeof value === 'number' && value >= 0 && !(value % 1)],
  duration: ['a number from 0 up', (value) => typeof value === 'number' && value >= 0],
  string: ['a string', isString],
  strings: ['an array of strings', (value) => isListOf(value, isString)],
  packages: [
    'an array of package names',
    (value) => isListOf(value, (name) => isString(name) && /^-?[^\s,-][^\s,]*$/.test(name as string)),
  ],
  names: [
    'an array of strings and RegExps',
    (value) => isListOf(value, (name) => isString(name) || isRegExp(name)),
  ],
  formatter: [
    'an object with start and end',
    (value) => isFunction((value as Fields | null)?.start) && isFunction((value as Fields).end),
  ],
  sink: [
    'a function, as must its isEnabled',
    (value) => isFunction(value) && isFunction((value as Sink).isEnabled ?? value),
  ],
  fields: [
    'an object or a function',
    (value) => isFunction(value) || (isObject(value) && !Array.isArray(value)),
  ],
}

/** Copies a config, less its undefined keys. Each wrong key goes to `refuse`, and is left out if that returns. */
export function checkConfig(config: unknown, refuse: (problem: TypeError) => void): IClassLoggerConfig {
  function check(value: unknown, kind: Kind | Kinds | false, path: string): unknown {
    if (value === undefined) return
    if (!kind) return void refuse(new TypeError(`logweave: ${path} is an unknown key`))
    const [expected, accepts, keys]: Rule = isObject(kind) ? ['an object', () => false, kind] : RULES[kind]
    if (accepts(value)) return value
    if (keys && isObject(value) && !Array.isArray(value)) {
      const copy: Record<string, unknown> = {}
      for (const key in value) {
        // A program may have added to `Object.prototype`.
        if (key in copy && !hasOwn(value, key)) continue
        const checked = check((value as typeof copy)[key], hasOwn(keys, key) && keys[key], `${path}.${key}`)
        if (checked !== undefined) copy[key] = checked
      }
      return copy
    }
    refuse(new TypeError(`logweave: ${path} must be ${expected}`))
    // A list that hides values must not let them out when it cannot be read: it hides them all.
    return path === 'config.redact' ? [/^/] : /onlyArgs/.test(path) ? [] : undefined
  }
  return check(config ?? null, KINDS, 'config') ?? {}
}
