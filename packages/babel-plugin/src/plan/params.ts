import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { constructorOf, type Field, isField, isMethod, keyName, unwrap } from '../syntax/nodes'
import { eachChild } from '../syntax/walk'
import { isSameName, type Param, type ParamName } from './param-names'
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

const asAlias = (name: string): ParamName => ({ name, isRest: false })

function describeParam(param: t.Node): Param {
  if (t.isTSParameterProperty(param)) return describeParam(param.parameter)
  if (t.isAssignmentPattern(param)) return describeParam(param.left)
  const isRest = t.isRestElement(param)
  const target = isRest ? param.argument : param
  if (t.isIdentifier(target)) return { name: target.name, isRest, aliases: [] }
  // The arguments of a rest pattern are shown one by one.
  return {
    name: '',
    isRest: false,
    aliases: [...(isRest ? [{ name: '', isRest }] : []), ...aliasesIn(param).map(asAlias)],
  }
}

const isRestParam = (param: Param | undefined): boolean =>
  !!param && [param, ...param.aliases].some(({ isRest, position }) => isRest && position === undefined)

/** The names that a parameter has itself, each with its position. */
const ownNames = (param: Param, position: number): ParamName[] =>
  [param, ...param.aliases].flatMap(({ name }) =>
    name ? [{ name, position, isRest: isRestParam(param) }] : [],
  )

/** The parameters of a signature, less TypeScript's `this`. */
function realParams(signature: Signature): t.Node[] {
  const params: t.Node[] = paramsOf(signature)
  return params.filter((param) => !t.isIdentifier(param, { name: 'this' }))
}

/** Those, and the labels of the tuples that its type may be. */
function positionedNames(param: t.Node, index: number, context: PlanContext): ParamName[] {
  const labels = tupleLabels(param, context.aliases).map(({ name, position, isRest }) =>
    t.isRestElement(param)
      ? { name, position: index + position, isRest }
      : { name, position: index, isRest: false },
  )
  return [...ownNames(describeParam(param), index), ...labels]
}

/**
 * Describes the parameters of a function. The names in `others`, such as overloads, and in labelled tuples have their
 * positions, and are aliases of the last parameter.
 */
export function describeParams(fn: Signature, others: Signature[], context: PlanContext): Param[] {
  const params = realParams(fn).map(describeParam)
  const known = params.flatMap(ownNames)
  const added = [fn, ...others]
    .flatMap((each) => realParams(each).flatMap((param, index) => positionedNames(param, index, context)))
    .filter((name) => !known.some((each) => isSameName(each, name)))
  const last = params.at(-1) ?? { name: '', isRest: false, aliases: [] }
  return added.length > 0
    ? [...params.slice(0, -1), { ...last, aliases: [...last.aliases, ...added] }]
    : params
}

/** The parameters that are left once `bind` has filled some. */
function afterBinding(params: Param[], count: number): Param[] {
  const shift = (alias: ParamName): ParamName =>
    alias.position === undefined ? alias : { ...alias, position: Math.max(alias.position - count, 0) }
  return params
    .slice(isRestParam(params.at(-1)) ? Math.min(count, params.length - 1) : count)
    .map((param) => ({ ...param, aliases: param.aliases.map(shift) }))
}

/** What a variable of this file was declared as. */
function declaredValue(name: string, scope: Scope): t.Node | null | undefined {
  const node = scope.getBinding(name)?.path.node
  return t.isVariableDeclarator(node) ? node.init : node
}

/** The parameters of a class's constructor, or of the one it inherits from a class in this file. */
export function constructorParams(path: NodePath<t.Class>, context: PlanContext): Param[] | undefined {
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
): Param[] {
  const seen = new Set<t.Node>()

  function signatures(value: t.Node | null | undefined): Param[][] {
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
  const merged: Param[] = []
  const declared = declaredSignatures(field, context.aliases).map((each) => describeParams(each, [], context))
  for (const params of [...values.flatMap(signatures), ...declared]) {
    for (const [index, param] of params.entries()) {
      const first = merged[index]
      merged[index] = first ? { ...first, aliases: [...first.aliases, param, ...param.aliases] } : param
    }
  }
  return merged
}
