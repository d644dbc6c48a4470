import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { constructorOf, isField, isMethod, keyName, unwrap } from '../syntax/nodes'
import { eachChild } from '../syntax/walk'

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

/**
 * Describes parameters for the runtime: `name`, `...name` for a rest, and nothing for a pattern. Each `|alias`
 * after that is one more name under which the argument counts as a secret.
 */
export function describeParams({ params }: t.Function): string[] {
  return params.filter((param) => !t.isIdentifier(param, { name: 'this' })).map(describeParam)
}

/** What a variable of this file was declared as. */
function declaredValue(name: string, scope: Scope): t.Node | null | undefined {
  const node = scope.getBinding(name)?.path.node
  return t.isVariableDeclarator(node) ? node.init : node
}

/** The parameters of a class's constructor, or of the one it inherits from a class in this file. */
export function constructorParams(path: NodePath<t.Class>): string[] | undefined {
  const seen = new Set<t.Node>()
  for (let node: t.Node | null | undefined = path.node; t.isClass(node) && !seen.has(node);) {
    seen.add(node)
    const own = constructorOf(node)
    if (own) return describeParams(own)
    if (!node.superClass) return []
    node = t.isIdentifier(node.superClass) ? declaredValue(node.superClass.name, path.scope) : node.superClass
  }
  return undefined
}

/** The parameters of the functions that a field may hold, seen through `debounce(fn)` and `this.x.bind(this)`. */
export function fieldParams(values: t.Node[], { node: owner, scope }: NodePath<t.Class>): string[] {
  const seen = new Set<t.Node>()

  function signatures(value: t.Node | null | undefined): string[][] {
    const node = value && unwrap(value)
    if (!node || seen.has(node)) return []
    seen.add(node)
    if (t.isFunction(node)) return [describeParams(node)]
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
    return signatures(callee.object).map((params) => params.slice(Math.max(args.length - 1, 0)))
  }

  // The first names an argument. The others' names are aliases, so that a secret under any of them stays one.
  const merged: string[] = []
  for (const params of values.flatMap(signatures)) {
    for (const [index, param] of params.entries()) {
      merged[index] = [...new Set([merged[index] ?? param, param].join('|').split('|'))].join('|')
    }
  }
  return merged
}
