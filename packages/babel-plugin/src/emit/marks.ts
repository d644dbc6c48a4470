// `@NoLog()` is stripped, and a later run of the plugin must still see it. Unlike a comment, a directive is kept by compilers.
import * as t from '@babel/types'
import { IGNORE, IGNORE_CLASS } from '../names'
import { eachChild } from '../syntax/walk'
import { placed } from './naming'

/** Marks the outermost functions in a node. Gives whether there was one. */
function markFunctions(node: t.Node, mark: string): boolean {
  if (t.isFunction(node)) {
    if (!t.isBlockStatement(node.body))
      node.body = t.blockStatement([placed(t.returnStatement(node.body), node.body)])
    node.body.directives.push(t.directive(t.directiveLiteral(mark)))
    return true
  }
  let isMarked = false
  if (!t.isClass(node) && !t.isDecorator(node))
    eachChild(node, (child) => void (markFunctions(child, mark) && (isMarked = true)))
  return isMarked
}

/** Marks a class or a member. In a class, the members that have a decorator of their own are still logged. */
export function markIgnored(target: t.Node): void {
  if (!t.isClass(target)) return void markFunctions(target, IGNORE)
  const { body, superClass } = target
  markFunctions(body, IGNORE_CLASS)
  if (body.body.some((member) => t.isMethod(member))) return
  if (superClass) target.superClass = t.sequenceExpression([t.stringLiteral(IGNORE_CLASS), superClass])
  else if (!(target as t.ClassDeclaration).declare) {
    const constructor = t.classMethod('constructor', t.identifier('constructor'), [], t.blockStatement([]))
    body.body.push(constructor)
    markFunctions(constructor, IGNORE_CLASS)
  }
}
