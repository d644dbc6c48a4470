import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { posix } from 'node:path'
import { checkOnlyArgs } from '../check/arguments'
import { type FoundFunction, statementOf } from '../find/decorators'
import { IGNORE_COMMENT } from '../names'
import { unwrap } from '../syntax/nodes'
import { displayName, inferName } from './names'
import { describeParams } from './params'
import { declaredSignatures, functionOverloads, type Signature } from './signatures'
import { isStripped, planSite } from './site'
import type { FunctionPlan, PlanContext } from './types'

/** Generated code needs the real `arguments`, which sloppy code can hide behind a variable. */
function isTakenByAuto(path: NodePath, { auto }: PlanContext): boolean {
  const comments = statementOf(path)!.node.leadingComments ?? []
  const isIgnored = comments.some(({ value }) => value.trim() === IGNORE_COMMENT.trim())
  return auto.functions && !isIgnored && !path.scope.hasOwnBinding('arguments')
}

function otherSignatures(path: NodePath, { aliases }: PlanContext): Signature[] {
  const { node, parent } = path
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id))
    return declaredSignatures(parent.id, aliases)
  const statement = t.isFunctionDeclaration(node) && statementOf(path)!
  return statement ? functionOverloads(node, statement.parent as t.Program, statement.key as number) : []
}

/** Works out what to emit for a plain function, or nothing where it stays as it is. It does not change the tree. */
export function planFunction({ path, use }: FoundFunction, context: PlanContext): FunctionPlan | undefined {
  if (!use && !isTakenByAuto(path, context)) return undefined
  const node = (use ? unwrap((use.node as t.CallExpression).arguments[0]) : path.node) as FunctionPlan['node']
  const params = describeParams(node, otherSignatures(path, context), context)
  checkOnlyArgs(use, [params], context.diagnostics)

  const inferred = inferName(path)
  const file = context.options.locations ? context.file : undefined
  return {
    path,
    node,
    name: ('id' in node && node.id?.name) || displayName(path, inferred),
    owner: file ? posix.parse(file).name : '',
    inferredName: typeof inferred === 'string' ? inferred : undefined,
    file,
    site: isStripped(use, undefined, context.options)
      ? undefined
      : planSite(use, params, node, undefined, context),
  }
}
