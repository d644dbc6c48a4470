// Rewrites a plain function: one in `logged(…)`, or one that `auto` takes.
import type { NodePath } from '@babel/core'
import template from '@babel/template'
import * as t from '@babel/types'
import type { FunctionPlan, SitePlan } from '../plan/types'
import { isFunctionLiteral } from '../syntax/nodes'
import { needsToStayArrow, usesThis, withVariables } from './arrows'
import { type Hooks, instrument } from './body'
import type { Emitter } from './emitter'
import { ifRuntimeIsThere, pure, wrapIfSet } from './guards'
import { loggedLiteral } from './literal'
import { named, placed } from './naming'
import { replace, surround } from './placing'
import { configArguments, describeOwner, memberSite } from './sites'

/** Where the function has been sent as text, none of those names exists. */
const SET_UP = template.statement('try { SITE || (SITE = VALUE); } catch {}')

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
  const isArrow = t.isArrowFunctionExpression(node)
  if (isArrow && needsWrapper(node, plan)) return
  const setUp = SET_UP({ SITE: hooks.sites[0], VALUE: site() })
  emitter.sharedSites.push(hooks.sites[0])
  if (!isFunctionLiteral(node)) {
    const rewritten = instrument(node, hooks, emitter)
    rewritten.body.body.unshift(setUp)
    return replace(path, rewritten)
  }
  const needsThis = isArrow && usesThis(node)
  const value = loggedLiteral(node, inferredName, hooks, emitter, setUp)
  replace(
    path,
    placed(needsThis ? withVariables([[emitter.localName('this'), t.thisExpression()]], value) : value, node),
  )
}

/** Under `callTree`: the variable in which the nearest logged function around a callback keeps its call's frame. */
function makerOf(path: NodePath, logged: Set<t.Node>, emitter: Emitter): string | undefined {
  const holder = emitter.callTree && path.findParent(({ node }) => logged.has(node))?.node
  if (!holder) return undefined
  if (!emitter.makers.has(holder)) {
    emitter.makers.set(holder, emitter.uniqueName('maker'))
    // That function may turn out to get a wrapper, which declares nothing.
    emitter.sharedSites.push(emitter.makers.get(holder)!)
  }
  return emitter.makers.get(holder)
}

/** Declares those sites, once every function has been rewritten. */
export function declareSharedSites(program: t.Program, { sharedSites }: Emitter): void {
  const variables = sharedSites.map((name) => t.variableDeclarator(t.identifier(name)))
  if (variables.length > 0) program.body.unshift(t.variableDeclaration('var', variables))
}

/** Rewrites one function by its plan. What is logged inside it must have had its turn. `logged` has all such functions and members. */
export function emitFunction(plan: FunctionPlan, logged: Set<t.Node>, emitter: Emitter): void {
  const { path, node, inferredName } = plan
  if (!plan.site) return replace(path, node)

  const makeSite = (): t.Expression => {
    const owner = describeOwner({ name: plan.owner, file: plan.file }, [plan.site!], path, emitter)
    const traits = { static: true, async: node.async, generator: node.generator }
    return memberSite(owner, plan.name, plan.site!, traits)
  }
  const name = emitter.uniqueName(`${plan.owner}_${plan.name}`)
  const hooks: Hooks = {
    sites: [name],
    name: plan.name,
    path,
    source: node,
    isPlainFunction: true,
  }
  if (plan.sharesSite || t.isObjectMethod(node))
    return emitWithSharedSite(plan, { ...hooks, maker: makerOf(path, logged, emitter) }, makeSite, emitter)
  if (t.isFunctionDeclaration(node)) return emitDeclaration(plan, hooks, makeSite(), emitter)

  const variables: [string, t.Expression][] = [
    [name, pure(configured(ifRuntimeIsThere(makeSite()), plan.site))],
  ]
  const isArrow = t.isArrowFunctionExpression(node)
  let value: t.Expression
  if (isArrow && needsWrapper(node, plan)) {
    value = wrapIfSet(
      name,
      emitter.runtime('weaveField', path),
      t.buildUndefinedNode(),
      named(node, inferredName),
    )
  } else {
    if (isArrow && usesThis(node)) variables.push([emitter.localName('this'), t.thisExpression()])
    if (emitter.callTree && path.getFunctionParent()) {
      hooks.maker = emitter.uniqueName('maker')
      variables.push([
        hooks.maker,
        ifRuntimeIsThere(t.callExpression(emitter.runtime('weaveMaker', path), [])),
      ])
    }
    value = named(loggedLiteral(node, inferredName, hooks, emitter), inferredName)
  }
  replace(path, placed(pure(withVariables(variables, value)), path.node))
}

/** `site?.config({ … })`, where `logged` is given a config. */
function configured(site: t.Expression, plan: SitePlan): t.Expression {
  const args = configArguments(plan)
  const method = t.optionalMemberExpression(site, t.identifier('config'), false, true)
  return args.length > 0 ? t.optionalCallExpression(method, args, false) : site
}
