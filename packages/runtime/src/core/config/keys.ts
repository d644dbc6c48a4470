// Every key of a config: the kind of value that it holds, and the parts without which it cannot be obeyed. The
// runtime's checks and the plugin's both go by this file. A bundle needs only the parts, so those stand apart.
import type { IClassLoggerIncludeConfig } from '../output-types'
import type { Limits } from '../values/limits'
import type { IClassLoggerConfig } from './types'

/** What a key may hold. `flags` is a boolean or `{ start, end }`, and `names` a list of strings and RegExps. */
// prettier-ignore
export type Kind =
  | 'flag' | 'flags' | 'function' | 'level' | 'errorLevel' | 'count' | 'duration' | 'string' | 'strings' | 'names'
  | 'formatter' | 'sink' | 'fields' | 'packages'

/** So that the compiler refuses a key of the public types that the table lacks. */
type KeyPath =
  | Exclude<keyof IClassLoggerConfig, 'include' | 'limits'>
  | `include.${keyof IClassLoggerIncludeConfig}`
  | `limits.${keyof Limits}`

const KINDS: Record<KeyPath, Kind> = {
  log: 'function',
  logError: 'function',
  formatter: 'formatter',
  sink: 'sink',
  'include.args': 'flags',
  'include.construct': 'flag',
  'include.result': 'flag',
  'include.classInstance': 'flags',
  'include.start': 'flag',
  'include.duration': 'flag',
  'include.argNames': 'flag',
  'include.onlyArgs': 'strings',
  'limits.depth': 'count',
  'limits.items': 'count',
  'limits.length': 'count',
  enabled: 'flag',
  onError: 'function',
  level: 'level',
  minLevel: 'level',
  errorLevel: 'errorLevel',
  slowMs: 'duration',
  repeatErrors: 'flag',
  filter: 'string',
  maxDepth: 'count',
  libraries: 'packages',
  redact: 'names',
  redactCredentials: 'flag',
  fields: 'fields',
  passive: 'flag',
  serializer: 'function',
  untracked: 'function',
  followThenables: 'flag',
  followObservables: 'flag',
}

type Key = keyof IClassLoggerConfig | keyof IClassLoggerIncludeConfig

/** The keys, of a config or of its `include`, that need each part. `callTree` and `setConfig` link what others need. */
export const KEYS_OF_PART = {
  secrets: ['redact', 'redactCredentials'],
  events: ['sink'],
  fields: ['fields'],
  filters: ['filter', 'errorLevel', 'repeatErrors', 'onlyArgs', 'duration', 'slowMs'],
  formatters: ['formatter', 'argNames', 'fields', 'duration', 'slowMs'],
  passive: ['passive', 'serializer', 'untracked'],
  following: ['followThenables', 'followObservables'],
} satisfies Record<string, Key[]>

/** The parts that a key can need. */
export type PartOfKey = keyof typeof KEYS_OF_PART

/** All keys as nested rules: `ruleOf` makes that of a key, and `groupOf` that of an object such as `include`. */
export function rulesOfKeys<Rule>(
  ruleOf: (kind: Kind, parts: PartOfKey[], path: string) => Rule,
  groupOf: (keys: Record<string, Rule>) => Rule,
): Record<string, Rule> {
  const top: Record<string, Rule> = {}
  const groups: Record<string, Record<string, Rule>> = { include: {}, limits: {} }
  for (const [path, kind] of Object.entries(KINDS)) {
    const [key, inner] = path.split('.')
    const parts = Object.entries<string[]>(KEYS_OF_PART).flatMap(([part, keys]) =>
      keys.includes(inner ?? key) ? [part as PartOfKey] : [],
    )
    if (inner) groups[key][inner] = ruleOf(kind, parts, path)
    top[key] = inner ? groupOf(groups[key]) : ruleOf(kind, parts, path)
  }
  return top
}
