// Rewrites a plain function: one in `logged(…)`, or one that `auto` takes.
import template from '@babel/template'
import * as t from '@babel/types'
import type { FunctionPlan } from '../plan/types'
import { arrowAsMethod, needsToStayArrow, usesThis, withVariables } from './arrows'
import { type BlockFunction, type Hooks, instrument } from './body'
import type { Emitter } from './emitter'
import { named, placed } from './naming'
import { replace, surround } from './placing'
import { configured, describeOwner, memberSite } from './sites'

const SET_UP = template.statement('SITE || (SITE = VALUE);')

/** `this` must not be read early there. */
const isInSubclassConstructor = ({ path }: FunctionPlan): boolean =>
  !!path.findParent(
    (each) => each.isClassMethod({ kind: 'constructor' }) && !!(each.parentPath.parent as t.Class).superClass,
  )

const needsWrapper = (arrow: t.Node, plan: FunctionPlan): boolean =>
  needsToStayArrow(arrow) || (usesThis(arrow) && isInSubclassConstructor(plan))

/** A declaration stays one. Its site is made by the first call, which in an import cycle can come before the file runs. */
function emitDeclaration({ path }: FunctionPlan, hooks: Hooks, site: t.Expression, emitter: Emitter): void {
  const [name] = hooks.sites
  surround(
    path.inList ? path : path.parentPath!,
    t.variableDeclaration('var', [t.variableDeclarator(t.identifier(name))]),
  )
  const rewritten = instrument(path.node as t.FunctionDeclaration, hooks, emitter)
  rewritten.body.body.unshift(SET_UP({ SITE: name, VALUE: site }))
  replace(path, rewritten)
}

/** The function keeps its place, and so its name, hoisting and prototype. An arrow that needs a wrapper stays unlogged. */
function emitWithSharedSite(
  plan: FunctionPlan,
  hooks: Hooks,
  site: () => t.Expression,
  emitter: Emitter,
): void {
  const { path, node, inferredName } = plan
  function rewrite<Fn extends BlockFunction>(fn: Fn): Fn {
    const rewritten = instrument(fn, hooks, emitter)
    rewritten.body.body.unshift(SET_UP({ SITE: hooks.sites[0], VALUE: site() }))
    emitter.sharedSites.push(hooks.sites[0])
    return rewritten
  }
  if (!t.isArrowFunctionExpression(node)) return replace(path, rewrite(node))
  if (needsWrapper(node, plan)) return
  const self = emitter.localName('this')
  const needsThis = usesThis(node)
  const method = arrowAsMethod(node, inferredName ?? '', self, rewrite)
  replace(path, placed(needsThis ? withVariables([[self, t.thisExpression()]], method) : method, node))
}

/** Declares those sites, once every function has been rewritten. */
export function declareSharedSites(program: t.Program, { sharedSites }: Emitter): void {
  const variables = sharedSites.map((name) => t.variableDeclarator(t.identifier(name)))
  if (variables.length > 0) program.body.unshift(t.variableDeclaration('var', variables))
}

/** Rewrites one function by its plan. What is logged inside it must have had its turn. */
export function emitFunction(plan: FunctionPlan, emitter: Emitter): void {
  const { path, node, inferredName } = plan
  if (!plan.site) return replace(path, node)

  const makeSite = (): t.Expression => {
    const owner = describeOwner(plan.owner, plan.file, undefined, path, emitter)
    const traits = { static: true, generator: node.generator }
    return configured(memberSite(owner, plan.name, plan.site!, traits), plan.site!, path, emitter)
  }
  const name = emitter.uniqueName(`${plan.owner}_${plan.name}`)
  const hooks: Hooks = { sites: [name], name: plan.name, path, isPlainFunction: true }
  if (plan.sharesSite || t.isObjectMethod(node)) return emitWithSharedSite(plan, hooks, makeSite, emitter)
  const site = makeSite()
  if (t.isFunctionDeclaration(node)) return emitDeclaration(plan, hooks, site, emitter)

  let value: t.Expression
  if (t.isFunctionExpression(node)) {
    value = withVariables([[name, site]], named(instrument(node, hooks, emitter), inferredName))
  } else if (needsWrapper(node, plan)) {
    value = t.callExpression(emitter.runtime('weaveField', path), [
      site,
      t.buildUndefinedNode(),
      named(node, inferredName),
    ])
  } else {
    const self = emitter.localName('this')
    const variables: [string, t.Expression][] = [[name, site]]
    if (usesThis(node)) variables.push([self, t.thisExpression()])
    value = withVariables(
      variables,
      arrowAsMethod(node, inferredName ?? '', self, (method) => instrument(method, hooks, emitter)),
    )
  }
  replace(path, placed(value, path.node))
}
