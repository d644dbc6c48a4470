// Puts a class's sites beside it, so that each evaluation of the definition has sites of its own.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import type { ClassPlan } from '../plan/types'
import { contains, eachChildInSameFunction } from '../syntax/walk'
import type { Emitter } from './emitter'
import { pure } from './guards'
import { type Name, named, placed } from './naming'
import { replace, surround } from './placing'
import type { Sites } from './sites'

const declare = (kind: 'const' | 'let', variables: [name: string, value?: t.Expression][]): t.Statement =>
  t.variableDeclaration(
    kind,
    variables.map(([name, value]) => t.variableDeclarator(t.identifier(name), value)),
  )

const afterClass = (sites: Sites, id: t.Identifier): t.Statement[] =>
  [...sites.late, ...(sites.isLookedUp ? [] : [sites.bind(t.identifier(id.name))])].map((expression) =>
    t.expressionStatement(expression),
  )

/** Declares variables for an expression, in the function that evaluates it. */
function declareNear(path: NodePath, names: string[]): void {
  const declaration = declare(
    'let',
    names.map((name) => [name]),
  )
  const isArrowBody = (each: NodePath): boolean =>
    each.key === 'body' && t.isArrowFunctionExpression(each.parent)
  const holder = path.find((each) => (each.inList && t.isStatement(each.node)) || isArrowBody(each))!
  if (holder.inList) return surround(holder, declaration)
  const arrow = holder.parent as t.ArrowFunctionExpression
  if (!t.isBlockStatement(arrow.body))
    arrow.body = t.blockStatement([placed(t.returnStatement(arrow.body), arrow.body)])
  arrow.body.body.unshift(declaration)
}

/** Emits the definition: statements around a declaration, and an arrow called at once around an expression. */
export function emitDefinition(plan: ClassPlan, sites: Sites, emitter: Emitter): void {
  const { path, inferredName } = plan
  const { node } = path
  if (t.isClassDeclaration(node) && node.id) {
    return surround(
      path.inList ? path : path.parentPath,
      declare('const', sites.variables),
      afterClass(sites, node.id),
    )
  }

  if (t.isClassDeclaration(node) && node.decorators) {
    // A default export with no name to bind it by. As `{ default: class }`, Babel's decorators transform would
    // make it `class default`. It has decorators already, so one more needs no transform that it did not.
    const target = (): t.Identifier => t.identifier(emitter.localName('class'))
    node.decorators.unshift(t.decorator(t.arrowFunctionExpression([target()], sites.bound(target()))))
    return surround(path.parentPath, declare('const', sites.variables))
  }

  const temporaries: string[] = []
  let name = inferredName as Name | undefined
  if (typeof inferredName === 'object') {
    const holder = inferredName.computedBy as t.ObjectProperty
    temporaries.push(emitter.uniqueName('key'))
    name = t.identifier(temporaries[0])
    holder.key = t.assignmentExpression('=', t.cloneNode(name), holder.key as t.Expression)
  }
  const expression = { ...node, type: 'ClassExpression' } as t.ClassExpression
  const bound = (): t.Expression => sites.bound(name === undefined ? expression : named(expression, name))

  let replacement: t.Expression
  if ([node, ...sites.variables.map(([, value]) => value)].some(suspends)) {
    // `await` and `yield` cannot move into another function.
    temporaries.push(...sites.variables.map(([variable]) => variable))
    const steps = sites.variables.map(([variable, value]) =>
      t.assignmentExpression('=', t.identifier(variable), value),
    )
    replacement = t.sequenceExpression([...steps, ...sites.late, bound()])
  } else {
    const rest = node.id
      ? [
          { ...node, type: 'ClassDeclaration', loc: undefined } as t.Statement,
          ...afterClass(sites, node.id),
          t.returnStatement(t.identifier(node.id.name)),
        ]
      : [t.returnStatement(bound())]
    replacement = t.callExpression(
      t.arrowFunctionExpression([], t.blockStatement([declare('const', sites.variables), ...rest])),
      [],
    )
    if (plan.isDroppable) pure(replacement)
  }
  replace(path, placed(replacement, node))
  if (temporaries.length > 0) declareNear(path, temporaries)
}

const suspends = (root: t.Node): boolean =>
  contains(root, (node) => t.isAwaitExpression(node) || t.isYieldExpression(node), eachChildInSameFunction)
