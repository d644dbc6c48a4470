// What each kind of config value looks like as a literal. The runtime checks the values that are none.
import type * as t from '@babel/types'
import { KEYS_OF_PART, type Kind, KINDS, type Kinds } from '../config-keys'
import { isLevel, LEVELS, type PartName } from '../names'
import { type Literal, literalAt, literalOf } from './literals'

/** What a key may hold. */
export interface Rule {
  expected: string
  accepts(literal: Literal): boolean
  /** For an object literal, the rules of its keys. */
  keys?: Record<string, Rule>
  /** The parts of the runtime that are linked for the key. */
  parts?: PartName[]
}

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

const RULES: Record<Kind, Rule> = {
  flag,
  flags,
  function: callback,
  sink: callback,
  level,
  errorLevel: {
    expected: `a function, silent or ${level.expected}`,
    accepts: (literal) =>
      mayBeFunction(literal) ||
      level.accepts(literal) ||
      (literal.type === 'primitive' && literal.value === 'silent'),
  },
  count: limit,
  duration: primitive('a number from 0 up', (value) => typeof value === 'number' && value >= 0),
  string: primitive('a string', (value) => typeof value === 'string'),
  strings: names('an array of strings'),
  packages: {
    expected: "an array of names, such as ['@acme/cache']",
    accepts: names('').accepts,
  },
  names: names('an array of strings and RegExps', 'regexp'),
  formatter: {
    expected: 'an object with the methods start and end',
    accepts: (literal) =>
      literal.type === 'object' &&
      ['start', 'end'].every((key) => mayBeFunction(literalAt(literal.node, key))),
  },
  fields: {
    expected: 'an object or a function',
    accepts: (literal) => mayBeFunction(literal) || literal.type === 'object',
  },
}

/** What is linked beyond the parts without which a key cannot be obeyed. */
const ALSO_LINKED: Record<string, PartName[]> = {
  // It spares a call whose level is off its allocations.
  level: ['filters'],
  minLevel: ['filters'],
  // Its `setConfig` is the one that adds them up.
  fields: ['checks'],
  classInstance: ['instances'],
}

function ruleOf(key: string, kind: Kind | Kinds): Rule {
  if (typeof kind === 'object')
    return object(Object.fromEntries(Object.entries(kind).map((entry) => [entry[0], ruleOf(...entry)])))
  const needed = Object.entries<string[]>(KEYS_OF_PART).flatMap(([part, keys]) =>
    keys.includes(key) ? [part as PartName] : [],
  )
  return { ...RULES[kind], parts: [...(ALSO_LINKED[key] ?? []), ...needed] }
}

/** The config of `setConfig`. */
export const GLOBAL_CONFIG = ruleOf('config', KINDS)

/** The config of `@Log`. */
export const MEMBER_CONFIG = object(
  Object.fromEntries(Object.entries(GLOBAL_CONFIG.keys!).filter(([key]) => key !== 'libraries')),
)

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
