import { type Fields, type IClassLoggerConfig, isFunction, isObject, rank, type Sink } from '../../core'

/** What is expected, a test for it, and the rules for the keys of an object given in its place. */
type Rule = [expected: string, accepts: (value: unknown) => unknown, keys?: Record<string, Rule>]

const isString = (value: unknown): boolean => typeof value === 'string'
/** Of any realm. `tagOf` would add half to a bundle that has only `setConfig`. */
const isRegExp = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object RegExp]'
const listOf =
  (accepts: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && [...value].every(accepts)
const group = (keys: Record<string, Rule>): Rule => ['an object', () => false, keys]

const LEVEL_NAMES = 'trace, debug, info, warn or error'
const flag: Rule = ['a boolean', (value) => typeof value === 'boolean']
const flags: Rule = ['a boolean or { start, end }', flag[1], { start: flag, end: flag }]
const callback: Rule = ['a function', isFunction]
const level: Rule = [LEVEL_NAMES, (value) => rank(value) >= 0]
const limit: Rule = [
  'a whole number from 0 up',
  (value) => typeof value === 'number' && value >= 0 && !(value % 1),
]

const CONFIG = /* @__PURE__ */ group({
  log: callback,
  logError: callback,
  formatter: [
    'an object with start and end',
    (value) => isFunction((value as Fields | null)?.start) && isFunction((value as Fields).end),
  ],
  include: /* @__PURE__ */ group({
    args: flags,
    construct: flag,
    result: flag,
    classInstance: flags,
    start: flag,
    duration: flag,
    argNames: flag,
    onlyArgs: ['an array of strings', listOf(isString)],
  }),
  enabled: flag,
  onError: callback,
  followThenables: flag,
  limits: /* @__PURE__ */ group({ depth: limit, items: limit, length: limit }),
  level,
  errorLevel: [
    `a function, silent, ${LEVEL_NAMES}`,
    (value) => isFunction(value) || value === 'silent' || rank(value) >= 0,
  ],
  minLevel: level,
  slowMs: ['a number from 0 up', (value) => typeof value === 'number' && value >= 0],
  repeatErrors: flag,
  redact: ['an array of strings and RegExps', listOf((name) => isString(name) || isRegExp(name))],
  sink: [
    'a function, as must its isEnabled',
    (value) => isFunction(value) && isFunction((value as Sink).isEnabled ?? value),
  ],
  serializer: callback,
  untracked: callback,
  filter: ['a string', isString],
  maxDepth: limit,
  passive: flag,
  redactCredentials: flag,
  followObservables: flag,
  fields: [
    'an object or a function',
    (value) => isFunction(value) || (isObject(value) && !Array.isArray(value)),
  ],
} satisfies Record<keyof IClassLoggerConfig, Rule>)

/** Copies a config, less its undefined keys. Each wrong key goes to `refuse`, and is left out if that returns. */
export function checkConfig(config: unknown, refuse: (problem: TypeError) => void): IClassLoggerConfig {
  function check(value: unknown, rule: Rule | undefined, path: string): unknown {
    if (value === undefined) return
    // An inherited name such as `toString` finds something that is no rule.
    if (!Array.isArray(rule)) return void refuse(new TypeError(`logweave: ${path} is an unknown key`))
    const [expected, accepts, keys] = rule
    if (accepts(value)) return value
    if (keys && isObject(value) && !Array.isArray(value)) {
      const copy: Record<string, unknown> = {}
      for (const key in value) {
        const checked = check((value as typeof copy)[key], keys[key], `${path}.${key}`)
        if (checked !== undefined) copy[key] = checked
      }
      return copy
    }
    refuse(new TypeError(`logweave: ${path} must be ${expected}`))
    // A list that hides values must not let them out when it cannot be read: it hides them all.
    return path === 'config.redact' ? [/^/] : /onlyArgs/.test(path) ? [] : undefined
  }
  return check(config ?? null, CONFIG, 'config') ?? {}
}
