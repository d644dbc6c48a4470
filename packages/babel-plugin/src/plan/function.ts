import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { posix } from 'node:path'
import { checkOnlyArgs } from '../check/arguments'
import { type FoundFunction, isAtTop, statementOf } from '../find/decorators'
import { isMarkedFunction } from '../find/marks'
import { isClaimedByDirective, isHoisted, isSentAsSource, mockAround } from '../find/off-limits'
import { isReactCode } from '../find/react'
import { isField, keyName, unwrap } from '../syntax/nodes'
import { asValue, displayName, inferName } from './names'
import { describeParams } from './params'
import { declaredSignatures, functionOverloads, type Signature } from './signatures'
import { isStripped, planSite } from './site'
import { type Title, titleOf } from './titles'
import type { FunctionPlan, PlanContext } from './types'

/** Generated code needs the real `arguments`, which sloppy code can hide behind a variable. */
const isSafe = (path: NodePath): boolean =>
  !isMarkedFunction(path) &&
  !path.scope.hasOwnBinding('arguments') &&
  !isClaimedByDirective(path) &&
  !isSentAsSource(path) &&
  !isReactCode(path)

/** What tsc, esbuild, Babel and SWC put at the top of their output. It runs the program's calls, and is none of them. */
const HELPER =
  /^(?:__[a-z][A-Za-z]*\d?|_ts_[a-z_]+|_(?:interop|inherits|async_?[tT]o_?[gG]en|regenerator|class_?[cC]all|create_?[cC]lass|define_?[pP]ropert|object_?[sS]pread|to_?[pP]r|sliced_?[tT]o|export$|extends$|typeof$)\w*|asyncGeneratorStep|ownKeys)$/

function isCompilerHelper(path: NodePath): boolean {
  const { node } = path.find((each) => t.isProgram(each.parent))!
  const id = t.isVariableDeclaration(node)
    ? node.declarations[0].id
    : t.isFunctionDeclaration(node) && node.id
  return !!id && t.isIdentifier(id) && HELPER.test(id.name)
}

/** Whether a decorator around a function may hide values that the function would show. */
function isUnderDecorator(path: NodePath, { found }: PlanContext): boolean {
  const { parent, node: value } = asValue(path)
  const assigned =
    t.isAssignmentExpression(parent) && t.isMemberExpression(parent.left) && keyName(parent.left)
  const isDecoratedField = (member: t.Node): boolean =>
    isField(member) && keyName(member) === assigned && found.uses.has(member)
  return !!path.findParent(({ node }) => {
    const call = found.calls.find((use) => use.node === node)
    return (
      t.isDecorator(node) ||
      (!!call && (call.args.length > 0 || (node as t.CallExpression).arguments[0] === value)) ||
      !!found.uses.get(node)?.some(({ name, args }) => name === 'NoLog' || args.length > 0) ||
      (t.isClassBody(node) && node.body.some(isDecoratedField))
    )
  })
}

/** The title of a function that only `functions: 'all'` takes. */
function titleUnderAll(path: NodePath, context: PlanContext): Title | undefined {
  const title = context.auto.functions === 'all' ? titleOf(path) : undefined
  const isLeftOut = !title || isUnderDecorator(path, context) || isHoisted(path) || !!mockAround(path)
  return isLeftOut ? undefined : title
}

function otherSignatures(path: NodePath, { aliases }: PlanContext): Signature[] {
  const { node, parent } = path
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id))
    return declaredSignatures(parent.id, aliases)
  const statement = t.isFunctionDeclaration(node) && statementOf(path)!
  return statement && statement.inList
    ? functionOverloads(node, statement.container as t.Node[], statement.node)
    : []
}

/** Works out what to emit for a plain function, or nothing where it stays as it is. It does not change the tree. */
export function planFunction({ path, use }: FoundFunction, context: PlanContext): FunctionPlan | undefined {
  if (!use && !context.auto.functions) return undefined
  const sharesSite = !use && !isAtTop(path)
  const title = sharesSite ? titleUnderAll(path, context) : undefined
  if (!use && ((sharesSite && !title) || !isSafe(path))) return undefined
  if (!use && context.auto.functions === 'all' && isCompilerHelper(path)) return undefined

  const node = (use ? unwrap((use.node as t.CallExpression).arguments[0]) : path.node) as FunctionPlan['node']
  const params = describeParams(node, otherSignatures(path, context), context)
  checkOnlyArgs(use, [params], context.diagnostics)

  const inferred = inferName(path)
  const file = context.options.locations ? context.file : undefined
  const isDropped = isStripped(use, undefined, context.options) || (!!use && isHoistedUse(path, context))
  return {
    path,
    node,
    name: title?.name ?? (('id' in node && node.id?.name) || displayName(path, inferred)),
    owner: title?.owner ?? (file ? posix.parse(file).name : ''),
    inferredName: typeof inferred === 'string' ? inferred : undefined,
    file,
    sharesSite,
    site: isDropped ? undefined : planSite(use, params, node, undefined, context),
  }
}

/** Whether something that the user has asked to log stands in `vi.hoisted`, which is warned of. */
export function isHoistedUse(path: NodePath, { diagnostics }: PlanContext): boolean {
  if (!isHoisted(path)) return false
  diagnostics.warn(
    path.node,
    'this runs ahead of the imports, so it logs nothing. Move it out of vi.hoisted.',
  )
  return true
}
