import * as t from '@babel/types'
import type { Use } from '../find/decorators'
import type { Param } from '../plan/param-names'
import { keyName, stringOf, unwrap } from '../syntax/nodes'
import { CLASS_CONFIG, GLOBAL_CONFIG, MEMBER_CONFIG, type Rule, START_END_OPTIONS } from './config-rules'
import type { Diagnostics } from './diagnostics'
import { type Literal, literalAt, literalOf, propertyLiteral } from './literals'
import { unknownName } from './unknown-name'

const LOGGER: Rule = {
  expected: 'an object with a method for each level',
  accepts: ({ type }) => type === 'object' || type === 'function',
}

const SIGNATURES: Record<
  Use['name'] | 'setConfig',
  { usage: string; least: number; params: [label: string, rule: Rule][] }
> = {
  Log: { usage: '@Log() or @Log(config)', least: 0, params: [['the config', MEMBER_CONFIG]] },
  LogClass: { usage: '@LogClass() or @LogClass(config)', least: 0, params: [['the config', CLASS_CONFIG]] },
  logged: { usage: 'logged(fn) or logged(fn, config)', least: 0, params: [['the config', MEMBER_CONFIG]] },
  setConfig: { usage: 'setConfig(config)', least: 1, params: [['the config', GLOBAL_CONFIG]] },
  NoLog: { usage: '@NoLog()', least: 0, params: [] },
  LogStartEnd: {
    usage: '@LogStartEnd(logger) or @LogStartEnd(logger, options)',
    least: 1,
    params: [
      ['the logger', LOGGER],
      ['the options', START_END_OPTIONS],
    ],
  },
}

/** A decorator's name as it is written. */
export const titleOf = (name: Use['name'] | 'setConfig'): string =>
  /^[a-z]/.test(name) ? `${name}()` : `@${name}`

/** Where something is wrong, and the message for it. */
export type Mistake = [at: t.Node, message: string]

/** `label` names the value in a message, and `prefix` is its path from the top of the config. */
function mistakeIn(
  at: t.Node,
  literal: Literal,
  rule: Rule,
  title: string,
  label: string,
  prefix: string,
): Mistake | undefined {
  if (literal.type === 'unknown' && prefix === 'methods.')
    return [at, `"methods" is read by the compiler. Write it as a literal: ${rule.expected}.`]
  if (literal.type === 'unknown' || (literal.type === 'primitive' && literal.value === undefined))
    return undefined
  if (rule.accepts(literal)) return undefined
  if (literal.type !== 'object' || !rule.keys) return [at, `${label} of ${title} must be ${rule.expected}.`]

  for (const property of literal.node.properties) {
    const key = t.isSpreadElement(property) ? undefined : keyName(property)
    if (key === undefined) continue
    const path = prefix + key
    if (path === 'methods' && !rule.keys.methods)
      return [property, '"methods" belongs to the class. Move it to @LogClass.']
    if (path === 'libraries' && !rule.keys.libraries)
      return [property, '"libraries" belongs to the app. Move it to setConfig.']
    if (!Object.hasOwn(rule.keys, key))
      return [property, unknownName(`${title} key`, path, Object.keys(rule.keys))]
    const value = propertyLiteral(property as t.ObjectMember)
    const mistake = mistakeIn(property, value, rule.keys[key], title, `"${path}"`, `${path}.`)
    if (mistake) return mistake
  }
  return undefined
}

/** The first thing that is wrong in the arguments of a decorator or of `setConfig`, as far as they are literals. */
export function wrongArgumentOf({
  name,
  node,
  args,
}: Omit<Use, 'name'> & { name: Use['name'] | 'setConfig' }): Mistake | undefined {
  const { usage, least, params } = SIGNATURES[name]
  const title = titleOf(name)
  if (
    args.length < least ||
    args.length > params.length ||
    !args.every((argument) => t.isExpression(argument))
  )
    return [node, `${title} has the wrong arguments. Write ${usage}.`]
  return args
    .map((argument, index) =>
      mistakeIn(argument, literalOf(argument), params[index][1], title, params[index][0], ''),
    )
    .find(Boolean)
}

/** Refuses it. */
export function checkArguments(use: Use, diagnostics: Diagnostics): void {
  const mistake = wrongArgumentOf(use)
  if (mistake) throw diagnostics.error(...mistake)
}

/** Refuses a name in a literal `include.onlyArgs` that none of these lists of parameters has. */
export function checkOnlyArgs(use: Use | undefined, signatures: Param[][], diagnostics: Diagnostics): void {
  const include = use?.name === 'LogStartEnd' ? undefined : literalAt(use?.args[0], 'include')
  const list = include?.type === 'object' && literalAt(include.node, 'onlyArgs')
  if (!list || list.type !== 'array') return
  const names = new Set(signatures.flat().map(({ name }) => name))
  names.delete('')
  for (const element of list.node.elements) {
    const name = stringOf(element && unwrap(element))
    if (name === undefined || names.has(name)) continue
    const mend =
      names.size > 0 ? `Use one of: ${[...names].join(', ')}.` : 'There is no named parameter, so remove it.'
    throw diagnostics.error(element!, `"include.onlyArgs" has "${name}", which names no parameter. ${mend}`)
  }
}
