// Every key of a config, once: the kind of value that it holds, and the parts without which it cannot be obeyed. The
// runtime's checks and the plugin's both go by this file. It has two tables, since a bundle needs only the second.
import type { IClassLoggerIncludeConfig } from '../output-types'
import type { Limits } from '../values/limits'
import type { IClassLoggerConfig } from './types'

/** What a key may hold. `flags` is a boolean or `{ start, end }`, and `names` a list of strings and RegExps. */
// prettier-ignore
export type Kind =
  | 'flag' | 'flags' | 'function' | 'level' | 'errorLevel' | 'count' | 'duration' | 'string' | 'strings' | 'names'
  | 'formatter' | 'sink' | 'fields'

/** The parts that a key can need. */
export type PartOfKey = 'events' | 'fields' | 'filters' | 'following' | 'formatters' | 'passive' | 'secrets'

/** The keys that the core obeys by itself. */
export const CORE_KEYS = {
  log: 'function',
  logError: 'function',
  'include.args': 'flags',
  'include.construct': 'flag',
  'include.result': 'flag',
  'include.classInstance': 'flags',
  'include.start': 'flag',
  enabled: 'flag',
  onError: 'function',
  'limits.depth': 'count',
  'limits.items': 'count',
  'limits.length': 'count',
  level: 'level',
  minLevel: 'level',
  // It means nothing without `callTree`, which links its own part.
  maxDepth: 'count',
} satisfies Partial<Record<KeyPath, Kind>>

/** All the others. */
export const PART_KEYS: Record<Exclude<KeyPath, keyof typeof CORE_KEYS>, [Kind, ...PartOfKey[]]> = {
  formatter: ['formatter', 'formatters'],
  'include.duration': ['flag', 'filters', 'formatters'],
  'include.argNames': ['flag', 'formatters'],
  'include.onlyArgs': ['strings', 'filters'],
  errorLevel: ['errorLevel', 'filters'],
  slowMs: ['duration', 'filters', 'formatters'],
  repeatErrors: ['flag', 'filters'],
  filter: ['string', 'filters'],
  redact: ['names', 'secrets'],
  redactCredentials: ['flag', 'secrets'],
  sink: ['sink', 'events'],
  fields: ['fields', 'fields', 'formatters'],
  passive: ['flag', 'passive'],
  serializer: ['function', 'passive'],
  untracked: ['function', 'passive'],
  followThenables: ['flag', 'following'],
  followObservables: ['flag', 'following'],
}

/** So that the compiler refuses a key of the public types that neither table has. */
type KeyPath =
  | Exclude<keyof IClassLoggerConfig, 'include' | 'limits'>
  | `include.${keyof IClassLoggerIncludeConfig}`
  | `limits.${keyof Limits}`

/** Both tables as nested rules: `ruleOf` makes that of a key, and `groupOf` that of an object such as `include`. */
export function rulesOfKeys<Rule>(
  ruleOf: (kind: Kind, parts: PartOfKey[], path: string) => Rule,
  groupOf: (keys: Record<string, Rule>) => Rule,
): Record<string, Rule> {
  const top: Record<string, Rule> = {}
  const groups: Record<string, Record<string, Rule>> = { include: {}, limits: {} }
  for (const [path, entry] of Object.entries({ ...CORE_KEYS, ...PART_KEYS })) {
    const [kind, ...parts] = [entry].flat() as [Kind, ...PartOfKey[]]
    const [key, inner] = path.split('.')
    if (inner) groups[key][inner] = ruleOf(kind, parts, path)
    top[key] = inner ? groupOf(groups[key]) : ruleOf(kind, parts, path)
  }
  return top
}
