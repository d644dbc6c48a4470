// Which functions `functions: 'all'` takes, and what it calls them.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { isField, keyName, stringOf, unwrap } from '../syntax/nodes'
import { asValue } from './names'

/** `Db.find`. Without an `owner`, the file stands for it. */
export interface Title {
  owner?: string
  name: string
}

/** `a.b.c`, where an expression is no more than that. */
function dotted(expression: t.Node): string | undefined {
  const node = unwrap(expression)
  if (t.isIdentifier(node)) return node.name
  if (t.isThisExpression(node)) return 'this'
  const [object, key] = t.isMemberExpression(node) ? [dotted(node.object), keyName(node)] : []
  return object && key ? `${object}.${key}` : undefined
}

/** What an object is called as the owner of functions: `Db` for `Db.prototype`, and `''` for the file's exports. */
const asOwner = (text: string | undefined): string | undefined =>
  text?.replace(/^(?:module\.exports|exports|this)(?:\.|$)/, '').replace(/\.prototype$/, '')

/** The name of an object literal, by where it stands. */
function ownerOf(object: NodePath): string | undefined {
  const { parent, parentPath, key } = asValue(object)
  if (t.isVariableDeclarator(parent)) return t.isIdentifier(parent.id) ? parent.id.name : undefined
  if (t.isExportDefaultDeclaration(parent) || t.isTSExportAssignment(parent)) return ''
  if (t.isAssignmentExpression(parent)) return asOwner(dotted(parent.left))
  if (t.isObjectProperty(parent) && key === 'value') {
    const [outer, name] = [ownerOf(parentPath!.parentPath!), keyName(parent)]
    return outer === undefined || name === undefined ? undefined : outer ? `${outer}.${name}` : name
  }
  if (!t.isCallExpression(parent)) return undefined
  const callee = dotted(parent.callee)
  if (callee === 'Object.assign' && key !== 0)
    return asOwner(dotted(parent.arguments[0])) ?? ownerOf(parentPath!)
  return callee === 'Object.freeze' ? ownerOf(parentPath!) : undefined
}

function memberTitle(member: NodePath): Title | undefined {
  const [owner, name] = [ownerOf(member.parentPath!), keyName(member.node as t.ObjectMember)]
  return owner === undefined || name === undefined ? undefined : { owner: owner || undefined, name }
}

function assignedTitle(target: t.Node, path: NodePath, ownName: string | undefined): Title | undefined {
  if (t.isIdentifier(target)) return { name: ownName ?? target.name }
  if (dotted(target) === 'module.exports') return { name: ownName ?? 'default' }
  if (!t.isMemberExpression(target)) return undefined
  const [owner, name] = [asOwner(dotted(target.object)), keyName(target)]
  if (owner === undefined || name === undefined) return undefined
  const holder = t.isThisExpression(target.object)
    ? path.findParent((each) => each.isClass() || each.isFunctionDeclaration())
    : undefined
  return { owner: (holder?.node as t.Class | undefined)?.id?.name ?? (owner || undefined), name }
}

const LONGEST_LABEL = 80
const SUITE_HOOK = /^(?:before|after)(?:All)?$/

/** `router.post('/orders')`, also for a handler inside `asyncHandler(…)`. */
function callbackTitle({ parent, parentPath, listKey, key }: NodePath, isWrapped = false): Title | undefined {
  if (!t.isCallExpression(parent) || listKey !== 'arguments') return undefined
  const label = stringOf(parent.arguments[0])
  // A test runner calls such a hook outside any test, so nothing else holds its calls together.
  if (key === 0 && SUITE_HOOK.test(dotted(parent.callee) ?? ''))
    return { owner: '', name: dotted(parent.callee)! }
  if (label === undefined) {
    const mayWrap = !isWrapped && parent.arguments.length === 1 && t.isIdentifier(parent.callee)
    return mayWrap ? callbackTitle(parentPath!, true) : undefined
  }
  const callee = unwrap(parent.callee)
  const name = dotted(callee) ?? (t.isMemberExpression(callee) ? keyName(callee) : undefined)
  // A title is never redacted, and the credentials and query of a URL are no part of a name.
  const shown = label.slice(0, LONGEST_LABEL).replace(/(:\/\/)[^]*/, '$1…')
  return name === undefined ? undefined : { owner: '', name: `${name}('${shown}')` }
}

/** The title of a function, or nothing for one that stays out. */
export function titleOf(path: NodePath): Title | undefined {
  const { node } = path
  if (t.isObjectMethod(node)) return node.kind === 'method' ? memberTitle(path) : undefined
  const value = asValue(path)
  const { parent } = value
  // A class logs its own members. The language names a function by a computed key, which is not known here.
  if (t.isMethod(node) || isField(parent) || (t.isObjectProperty(parent) && keyName(parent) === undefined))
    return undefined

  const ownName = (node as t.FunctionExpression).id?.name
  const own = ownName === undefined ? undefined : { name: ownName }
  if (t.isObjectProperty(parent)) return memberTitle(value.parentPath!) ?? own
  if (t.isAssignmentExpression(parent)) return assignedTitle(unwrap(parent.left), path, ownName) ?? own
  if (own) return own
  if (t.isVariableDeclarator(parent)) return t.isIdentifier(parent.id) ? { name: parent.id.name } : undefined
  if (t.isExportDefaultDeclaration(parent) || t.isTSExportAssignment(parent)) return { name: 'default' }
  return callbackTitle(value)
}
