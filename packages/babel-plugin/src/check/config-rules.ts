// The runtime holds the same rules for values that are not literals. A test keeps the two in step.
import type * as t from '@babel/types'
import { isLevel, LEVELS, type PartName } from '../names'
import { type Literal, literalAt, literalOf } from './literals'

/** What a key may hold. */
export interface Rule {
  expected: string
  accepts(literal: Literal): boolean
  /** For an object literal, the rules of its keys. */
  keys?: Record<string, Rule>
  /** The parts of the runtime that `lean` links for the key. */
  parts?: PartName[]
}

const needing = (rule: Rule, ...parts: PartName[]): Rule => ({ ...rule, parts })

const primitive = (expected: string, test: (value: unknown) => boolean): Rule => ({
  expected,
  accepts: (literal) => literal.type === 'primitive' && test(literal.value),
})
const object = (keys: Record<string, Rule>): Rule => ({ expected: 'an object', accepts: () => false, keys })
const mayBeFunction = ({ type }: Literal): boolean => type === 'function' || type === 'unknown'

const flag = primitive('true or false', (value) => typeof value === 'boolean')
const flags: Rule = { ...flag, expected: 'true, false or { start, end }', keys: { start: flag, end: flag } }
const callback: Rule = { expected: 'a function', accepts: mayBeFunction }
const level = primitive(`one of ${LEVELS.join(', ')}`, isLevel)
const limit = primitive(
  'a whole number from 0 up, or Infinity',
  (value) => typeof value === 'number' && value >= 0 && (Number.isInteger(value) || value === Infinity),
)

/** An array of strings, and of literals of another type if one is given. */
function names(expected: string, otherType?: Literal['type']): Rule {
  const isName = (element: t.Node | null): boolean => {
    const literal = element && literalOf(element)
    if (literal?.type === 'primitive') return typeof literal.value === 'string'
    return !!literal && (literal.type === otherType || literal.type === 'unknown')
  }
  return { expected, accepts: (literal) => literal.type === 'array' && literal.node.elements.every(isName) }
}

/** The config of `@Log`. */
export const MEMBER_CONFIG = object({
  log: callback,
  logError: callback,
  formatter: {
    parts: ['formatters'],
    expected: 'an object with the methods start and end',
    accepts: (literal) =>
      literal.type === 'object' &&
      ['start', 'end'].every((key) => mayBeFunction(literalAt(literal.node, key))),
  },
  include: object({
    args: flags,
    construct: flag,
    result: flag,
    classInstance: flags,
    start: flag,
    duration: needing(flag, 'filters', 'formatters'),
    argNames: needing(flag, 'formatters'),
    onlyArgs: needing(names('an array of strings'), 'filters'),
  }),
  enabled: needing(flag, 'filters'),
  onError: callback,
  followThenables: needing(flag, 'following', 'filters'),
  limits: object({ depth: limit, items: limit, length: limit }),
  level: needing(level, 'filters'),
  errorLevel: {
    parts: ['filters'],
    expected: `a function, silent or ${level.expected}`,
    accepts: (literal) =>
      mayBeFunction(literal) ||
      level.accepts(literal) ||
      (literal.type === 'primitive' && literal.value === 'silent'),
  },
  minLevel: needing(level, 'filters'),
  slowMs: needing(
    primitive('a number from 0 up', (value) => typeof value === 'number' && value >= 0),
    'filters',
    'formatters',
  ),
  repeatErrors: needing(flag, 'filters'),
  redact: needing(names('an array of strings and RegExps', 'regexp'), 'secrets'),
  sink: needing(callback, 'events'),
  serializer: needing(callback, 'passive'),
  untracked: needing(callback, 'passive'),
  filter: needing(
    primitive('a string', (value) => typeof value === 'string'),
    'filters',
  ),
  maxDepth: limit,
  passive: needing(flag, 'passive', 'filters'),
  redactCredentials: needing(flag, 'secrets'),
  followObservables: needing(flag, 'following', 'filters'),
  fields: {
    parts: ['checks', 'fields', 'formatters'],
    expected: 'an object or a function',
    accepts: (literal) => mayBeFunction(literal) || literal.type === 'object',
  },
})

/** The config of `@LogClass`. */
export const CLASS_CONFIG = object({
  ...MEMBER_CONFIG.keys,
  methods: primitive("'all' or 'decorated'", (value) => value === 'all' || value === 'decorated'),
})

/** The options of `@LogStartEnd`. */
export const START_END_OPTIONS = object({
  withArgs: flag,
  withResult: flag,
  withPrefix: flag,
  withTime: flag,
  level: primitive(
    "the name of one of the logger's methods",
    (value) => typeof value === 'string' && value !== '',
  ),
})
