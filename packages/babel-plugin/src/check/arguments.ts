import * as t from '@babel/types'
import type { Use } from '../find/decorators'
import type { Param } from '../plan/param-names'
import { keyName, stringOf, unwrap } from '../syntax/nodes'
import { CLASS_CONFIG, MEMBER_CONFIG, type Rule, START_END_OPTIONS } from './config-rules'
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
  setConfig: { usage: 'setConfig(config)', least: 1, params: [['the config', MEMBER_CONFIG]] },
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

/** Refuses what is wrong in a decorator's arguments, as far as they are literals. */
export function checkArguments(
  { name, node, args }: Omit<Use, 'name'> & { name: Use['name'] | 'setConfig' },
  diagnostics: Diagnostics,
): void {
  const { usage, least, params } = SIGNATURES[name]
  const title = titleOf(name)
  if (
    args.length < least ||
    args.length > params.length ||
    !args.every((argument) => t.isExpression(argument))
  ) {
    throw diagnostics.error(node, `${title} has the wrong arguments. Write ${usage}.`)
  }

  function check(at: t.Node, literal: Literal, rule: Rule, label: string, prefix: string): void {
    if (literal.type === 'unknown' && prefix === 'methods.') {
      throw diagnostics.error(
        at,
        `"methods" is read by the compiler. Write it as a literal: ${rule.expected}.`,
      )
    }
    if (literal.type === 'unknown' || (literal.type === 'primitive' && literal.value === undefined)) return
    if (rule.accepts(literal)) return
    if (literal.type !== 'object' || !rule.keys)
      throw diagnostics.error(at, `${label} of ${title} must be ${rule.expected}.`)

    for (const property of literal.node.properties) {
      const key = t.isSpreadElement(property) ? undefined : keyName(property)
      if (key === undefined) continue
      if (!Object.hasOwn(rule.keys, key)) {
        const message =
          prefix + key === 'methods'
            ? '"methods" belongs to the class. Move it to @LogClass.'
            : unknownName(`${title} key`, prefix + key, Object.keys(rule.keys))
        throw diagnostics.error(property, message)
      }
      check(
        property,
        propertyLiteral(property as t.ObjectMember),
        rule.keys[key],
        `"${prefix}${key}"`,
        `${prefix}${key}.`,
      )
    }
  }
  for (const [index, argument] of args.entries())
    check(argument, literalOf(argument), params[index][1], params[index][0], '')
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
