import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { constructorOf, type Field, isField, isMethod, keyName, unwrap } from '../syntax/nodes'
import { eachChild } from '../syntax/walk'
import { declaredSignatures, overloadsOf, paramsOf, type Signature, tupleLabels } from './signatures'
import type { PlanContext } from './types'

type Scope = NodePath['scope']

/** The names that a pattern binds, other than those that redaction finds as keys of the argument. */
function aliasesIn(pattern: t.Node): string[] {
  if (t.isIdentifier(pattern)) return [pattern.name]
  if (t.isAssignmentPattern(pattern)) return aliasesIn(pattern.left)
  if (t.isObjectProperty(pattern)) return pattern.shorthand ? [] : aliasesIn(pattern.value)
  const aliases: string[] = []
  eachChild(pattern, (child) => aliases.push(...aliasesIn(child)), ['properties', 'elements', 'argument'])
  return aliases
}

function describeParam(param: t.Node): string {
  if (t.isTSParameterProperty(param)) return describeParam(param.parameter)
  if (t.isAssignmentPattern(param)) return describeParam(param.left)
  if (t.isIdentifier(param)) return param.name
  if (t.isRestElement(param) && t.isIdentifier(param.argument)) return `...${param.argument.name}`
  return ['', ...(t.isRestElement(param) ? ['...'] : []), ...aliasesIn(param)].join('|')
}

/** The parameters of a signature, less TypeScript's `this`. */
function realParams(signature: Signature): t.Node[] {
  const params: t.Node[] = paramsOf(signature)
  return params.filter((param) => !t.isIdentifier(param, { name: 'this' }))
}

/** The names that a parameter gives to arguments, each after its position: `1:name`, or `1:...name` for a rest. */
function positionedNames(param: t.Node, index: number, context: PlanContext): string[] {
  const dots = t.isRestElement(param) ? '...' : ''
  const own = describeParam(param)
    .split('|')
    .map((name) => name.replace('...', ''))
  const labels = tupleLabels(param, context.aliases).map(({ name, position, isRest }) =>
    dots ? `${index + position}:${isRest ? '...' : ''}${name}` : `${index}:${name}`,
  )
  return [...own.filter(Boolean).map((name) => `${index}:${dots}${name}`), ...labels]
}

/**
 * Describes parameters for the runtime: `name`, `...name` for a rest, and nothing for a pattern. Each `|alias`
 * after that is one more name under which an argument counts as a secret. Those of `others`, such as overloads, and
 * of labelled tuples have their positions, and stand after the last parameter.
 */
export function describeParams(fn: Signature, others: Signature[], context: PlanContext): string[] {
  const params = realParams(fn).map(describeParam)
  const aliases = new Set(
    [fn, ...others].flatMap((each) =>
      realParams(each).flatMap((param, index) => positionedNames(param, index, context)),
    ),
  )
  for (const [index, param] of params.entries()) {
    const dots = param.includes('...') ? '...' : ''
    for (const name of param.split('|')) aliases.delete(`${index}:${dots}${name.replace('...', '')}`)
  }
  return aliases.size > 0 ? [...params.slice(0, -1), [params.at(-1) ?? '', ...aliases].join('|')] : params
}

/** The parameters that are left once `bind` has filled some. */
function afterBinding(params: string[], count: number): string[] {
  const shift = (param: string): string =>
    param.replace(/\|(\d+):/g, (_alias, position) => `|${Math.max(position - count, 0)}:`)
  const hasRest = /^\.|\|\./.test(params.at(-1) ?? '')
  return params.slice(hasRest ? Math.min(count, params.length - 1) : count).map(shift)
}

/** What a variable of this file was declared as. */
function declaredValue(name: string, scope: Scope): t.Node | null | undefined {
  const node = scope.getBinding(name)?.path.node
  return t.isVariableDeclarator(node) ? node.init : node
}

/** The parameters of a class's constructor, or of the one it inherits from a class in this file. */
export function constructorParams(path: NodePath<t.Class>, context: PlanContext): string[] | undefined {
  const seen = new Set<t.Node>()
  for (let node: t.Node | null | undefined = path.node; t.isClass(node) && !seen.has(node);) {
    seen.add(node)
    const own = constructorOf(node)
    if (own) return describeParams(own, overloadsOf(own, node), context)
    if (!node.superClass) return []
    node = t.isIdentifier(node.superClass) ? declaredValue(node.superClass.name, path.scope) : node.superClass
  }
  return undefined
}

/** The parameters of the functions that a field may hold, seen through `debounce(fn)` and `this.x.bind(this)`. */
export function fieldParams(
  values: t.Node[],
  field: Field,
  { node: owner, scope }: NodePath<t.Class>,
  context: PlanContext,
): string[] {
  const seen = new Set<t.Node>()

  function signatures(value: t.Node | null | undefined): string[][] {
    const node = value && unwrap(value)
    if (!node || seen.has(node)) return []
    seen.add(node)
    if (t.isFunction(node))
      return [describeParams(node, isMethod(node) ? overloadsOf(node, owner) : [], context)]
    if (t.isIdentifier(node)) return signatures(declaredValue(node.name, scope))
    if (t.isLogicalExpression(node)) return [node.left, node.right].flatMap(signatures)
    if (t.isConditionalExpression(node)) return [node.consequent, node.alternate].flatMap(signatures)
    if (t.isMemberExpression(node)) {
      return owner.body.body
        .filter((member) => (isMethod(member) || isField(member)) && keyName(member) === keyName(node))
        .flatMap((member) => signatures(isField(member) ? member.value : member))
    }
    if (!t.isCallExpression(node)) return []
    const { callee, arguments: args } = node
    if (!t.isMemberExpression(callee) || keyName(callee) !== 'bind') return args.flatMap(signatures)
    return signatures(callee.object).map((params) => afterBinding(params, Math.max(args.length - 1, 0)))
  }

  // The first names an argument. The others' names are aliases, so that a secret under any of them stays one.
  const merged: string[] = []
  const declared = declaredSignatures(field, context.aliases).map((each) => describeParams(each, [], context))
  for (const params of [...values.flatMap(signatures), ...declared]) {
    for (const [index, param] of params.entries()) {
      merged[index] = [...new Set([merged[index] ?? param, param].join('|').split('|'))].join('|')
    }
  }
  return merged
}
