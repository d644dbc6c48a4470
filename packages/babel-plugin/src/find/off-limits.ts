// The places where generated code cannot stand, since some tool moves the code there away from the rest of its file.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { keyName, lastName } from '../syntax/nodes'

const calleeName = ({ callee }: t.CallExpression): string => lastName(callee) ?? ''

const isCallOf = (node: t.Node, object: RegExp, method: RegExp): boolean =>
  t.isCallExpression(node) &&
  t.isMemberExpression(node.callee) &&
  t.isIdentifier(node.callee.object) &&
  object.test(node.callee.object.name) &&
  method.test(calleeName(node))

const VITEST = /^(?:vi|vitest|rs)$/

/** Vitest runs what is in `vi.hoisted` ahead of the file's imports. */
export const isHoisted = (path: NodePath): boolean =>
  !!path.findParent(({ node }) => isCallOf(node, VITEST, /^hoisted$/))

/** `jest`, also as `@jest/globals` has it, and what its methods give for chaining. */
const isJest = (object: NodePath): boolean =>
  object.isCallExpression()
    ? object.get('callee').isMemberExpression() && isJest(object.get('callee.object') as NodePath)
    : object.isIdentifier({ name: 'jest' }) || object.referencesImport('@jest/globals', 'jest')

/** The runner whose mock has this code in its factory, which may run ahead of them too. Only Jest's can `require`. */
export function mockAround(path: NodePath): 'jest' | 'vitest' | undefined {
  if (path.findParent(({ node }) => isCallOf(node, VITEST, /^mock$/))) return 'vitest'
  const isJestMock = (call: NodePath): boolean =>
    call.isCallExpression() && calleeName(call.node) === 'mock' && isJest(call)
  return path.findParent(isJestMock) ? 'jest' : undefined
}

/** Browser drivers and worker pools send a function's source to another realm. */
const SENDS_SOURCE =
  /^(?:\$\$?eval|evaluate(?:All|Handle|OnNewDocument)?|execute(?:Async)?(?:Script)?|addInitScript|waitForFunction|String)$/

function isTakenAsText({ parent, parentPath, listKey, key }: NodePath): boolean {
  if (t.isCallExpression(parent)) return listKey === 'arguments' && SENDS_SOURCE.test(calleeName(parent))
  if (t.isMemberExpression(parent)) return key === 'object' && keyName(parent) === 'toString'
  if (t.isTemplateLiteral(parent)) return !t.isTaggedTemplateExpression(parentPath!.parent)
  return t.isBinaryExpression(parent, { operator: '+' })
}

/** Whether the program uses the source of a function, or of one around it. */
export function isSentAsSource(path: NodePath): boolean {
  return !!path.find((each) => {
    if (!t.isFunction(each.node)) return false
    const id = t.isFunctionDeclaration(each.node) ? each.node.id : (each.parent as t.VariableDeclarator).id
    const binding = t.isIdentifier(id) ? each.parentPath!.scope.getBinding(id.name) : undefined
    return [each, ...(binding?.referencePaths ?? [])].some(isTakenAsText)
  })
}

/** The directives of a function or a file. */
export const directivesOf = (node: t.Node): string[] => {
  const holder = t.isFunction(node) ? node.body : node
  return t.isProgram(holder) || t.isBlockStatement(holder)
    ? holder.directives.map(({ value }) => value.value)
    : []
}

/** Such a directive hands a function to another compiler. Next's refuses `arguments` in a server action. */
export const hasClaimingDirective = (node: t.Node): boolean =>
  directivesOf(node).some((text) => /^(?:use (?:server|cache|workflow|step|gpu|asm)\b|worklet$)/.test(text))

/** Whether a function has one, or stands in a function or a file that has. */
export const isClaimedByDirective = (path: NodePath): boolean =>
  !!path.find(({ node }) => hasClaimingDirective(node))

/** The same for a class. At the top of a file, such a directive speaks only of the exported functions. */
export const isInClaimedFunction = (path: NodePath): boolean =>
  !!path.findParent(({ node }) => t.isFunction(node) && hasClaimingDirective(node))
