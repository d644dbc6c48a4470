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

/** The kind of each key, or those of the keys in it. */
export type Kinds = { [key: string]: Kind | Kinds }

type KindsOf<Group> = { [Key in keyof Group]-?: Kind }

/** Its type has the compiler refuse a key of the public types that is missing here. */
export const KINDS: KindsOf<Omit<IClassLoggerConfig, 'include' | 'limits'>> & {
  include: KindsOf<IClassLoggerIncludeConfig>
  limits: KindsOf<Limits>
} = {
  log: 'function',
  logError: 'function',
  formatter: 'formatter',
  sink: 'sink',
  include: {
    args: 'flags',
    construct: 'flag',
    result: 'flag',
    classInstance: 'flags',
    start: 'flag',
    duration: 'flag',
    argNames: 'flag',
    onlyArgs: 'strings',
  },
  limits: { depth: 'count', items: 'count', length: 'count' },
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
