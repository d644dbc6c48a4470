// React's components and hooks. Fast Refresh and React Compiler know them by their shape, which logging would change.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { isTransparent, lastName } from '../syntax/nodes'
import { contains } from '../syntax/walk'

const HOOK = /^use(?:[A-Z\d]|$)/
/** React Compiler moves closures out of a component, under such names. */
const COMPONENT = /^[A-Z]|^_temp\d*$/

/** `useState(…)` or `React.useState(…)`, but not `app.useGlobalPipes(…)`. */
function isHookCall(node: t.Node): boolean {
  if (!t.isCallExpression(node) || !HOOK.test(lastName(node.callee) ?? '')) return false
  return !t.isMemberExpression(node.callee) || /^[A-Z]/.test(lastName(node.callee.object) ?? '')
}

const isElement = (node: t.Node): boolean => t.isJSXElement(node) || t.isJSXFragment(node)

const reactFiles = new WeakMap<t.Node, boolean>()

function isInReactFile({ scope }: NodePath): boolean {
  const program = scope.getProgramParent().block
  const isSign = (node: t.Node): boolean =>
    isElement(node) || (t.isImportDeclaration(node) && /^p?react(?:$|[/-])/.test(node.source.value))
  if (!reactFiles.has(program)) reactFiles.set(program, contains(program, isSign))
  return reactFiles.get(program)!
}

/** What a function is called, also through `memo(…)` and the like. A default export is taken for a component. */
function nameOf(fn: NodePath): { name: string; isCertain: boolean } {
  const own = (fn.node as t.FunctionDeclaration).id?.name
  if (own) return { name: own, isCertain: true }
  let path = fn
  let isCertain = true
  for (; isTransparent(path.parent) || path.listKey === 'arguments'; path = path.parentPath!)
    isCertain &&= isTransparent(path.parent)
  const { node, parent } = path
  if (t.isExportDefaultDeclaration(parent)) return { name: 'Default', isCertain: false }
  if (t.isVariableDeclarator(parent)) return { name: lastName(parent.id) ?? '', isCertain }
  const named = t.isAssignmentExpression(parent)
    ? parent.left
    : t.isObjectProperty(parent)
      ? parent.key
      : undefined
  return { name: lastName(named ?? (node as t.ObjectMethod).key ?? node) ?? '', isCertain: false }
}

const known = new WeakMap<t.Node, boolean>()

function isComponentOrHook(fn: NodePath): boolean {
  const { body, async } = fn.node as t.Function
  if (t.isBlockStatement(body) && body.directives.some(({ value }) => value.value === 'use memo')) return true
  // Only a server renders an async component, and keeps no state for it.
  if (async && !contains(body, isHookCall)) return false
  const { name, isCertain } = nameOf(fn)
  if (!HOOK.test(name) && !COMPONENT.test(name)) return false
  return (isCertain && isInReactFile(fn)) || contains(body, (node) => isHookCall(node) || isElement(node))
}

/** Whether a function is a component or a hook, or stands in one. */
export const isReactCode = (path: NodePath): boolean =>
  !!path.find((each) => {
    if (!each.isFunction() || each.isClassMethod()) return false
    if (!known.has(each.node)) known.set(each.node, isComponentOrHook(each))
    return known.get(each.node)!
  })
