import type { NodePath } from '@babel/core'
import template from '@babel/template'
import * as t from '@babel/types'
import { isMethodsKey } from '../plan/class'
import { type Param, paramTexts } from '../plan/param-names'
import { AUTO_PARTS, partsOfUse } from '../plan/parts'
import type { ClassPlan, MemberPlan, SitePlan } from '../plan/types'
import { isField, unwrap } from '../syntax/nodes'
import type { Hooks } from './body'
import type { Emitter } from './emitter'

/** `object.method(...args)` */
export const callMethod = (object: t.Expression, method: string, args: t.Expression[]): t.Expression =>
  t.callExpression(t.memberExpression(object, t.identifier(method)), args)

/** Values as arguments, less any that are undefined at the end. */
function asArguments(values: unknown[]): t.Expression[] {
  while (values.length > 0 && values.at(-1) === undefined) values.pop()
  return values.map((value) =>
    value === undefined ? t.buildUndefinedNode() : (t.valueToNode(value) as t.Expression),
  )
}

/** A config less its `methods`, which the compiler has used up. */
function runtimeConfig(config: t.Expression): t.Expression | undefined {
  const literal = unwrap(config)
  if (!t.isObjectExpression(literal)) return config
  literal.properties = literal.properties.filter((property) => !isMethodsKey(property))
  return literal.properties.length > 0 ? literal : undefined
}

/** `weave('Cats', 'src/cats.ts')`, after linking what its sites need. */
export function describeOwner(
  { name, file, params }: { name: string; file: string | undefined; params?: Param[] },
  sites: SitePlan[],
  path: NodePath,
  emitter: Emitter,
): t.Expression {
  const weave = emitter.runtime(emitter.callTree ? 'weaveTree' : 'weave', path)
  const parts = emitter.isLean
    ? sites.flatMap(({ use, isAuto }) => (isAuto ? AUTO_PARTS : partsOfUse(use)!))
    : []
  return emitter.linking(
    [...new Set(parts)],
    t.callExpression(weave, asArguments([name, file, paramTexts(params)])),
    path,
  )
}

/** For a class in a function that may be sent elsewhere as text. There its sites are `undefined`. */
const STANDING_ALONE = template.expression(`(() => {
  try {
    return OWNER;
  } catch {
    return { construct() {}, member() {}, bind: target => target };
  }
})()`)

/** `owner.member('eat', ['food'], 5)`, with those of the traits that hold. */
export function memberSite(
  owner: t.Expression,
  name: string,
  { params, line, isAuto }: SitePlan,
  traits: Record<string, unknown>,
): t.Expression {
  const held = Object.entries({ ...traits, auto: isAuto }).filter(([, holds]) => holds)
  return callMethod(
    owner,
    'member',
    asArguments([name, paramTexts(params), line, held.length > 0 ? Object.fromEntries(held) : undefined]),
  )
}

/** A site that is given its decorator's arguments. */
export function configured(
  site: t.Expression,
  { use, isLive }: SitePlan,
  path: NodePath,
  emitter: Emitter,
): t.Expression {
  const args = (use?.args ?? []) as t.Expression[]
  if (use?.name === 'LogStartEnd')
    return t.callExpression(emitter.runtime('weaveStartEnd', path), [site, ...args])
  const config = args[0] && runtimeConfig(args[0])
  return config ? callMethod(site, 'config', isLive ? [config, t.booleanLiteral(true)] : [config]) : site
}

/** The variables that describe one class to the runtime, and the code that sets them up. */
export class Sites {
  /** The variable of the class itself. */
  readonly owner: string
  /** What runs ahead of the class. */
  readonly variables: [name: string, value: t.Expression][] = []
  /** What runs once the class exists. */
  readonly late: t.Expression[] = []

  constructor(
    private readonly plan: ClassPlan,
    private readonly emitter: Emitter,
  ) {
    // The site of `@LogClass` has the parameters too.
    const params = !plan.site && plan.params?.length ? plan.params : undefined
    const sites = [plan.site ?? [], ...plan.members.map((member) => member.sites)].flat()
    const owner = describeOwner({ name: plan.name, file: plan.file, params }, sites, plan.path, emitter)
    const mayBeSent = !!plan.path.getFunctionParent() && sites.every(({ isAuto }) => isAuto)
    this.owner = this.declare('class', mayBeSent ? STANDING_ALONE({ OWNER: owner }) : owner)
  }

  /** Declares the site of `@LogClass`. */
  construct(site: SitePlan): string {
    return this.site(
      'new',
      site,
      callMethod(
        t.identifier(this.owner),
        'construct',
        asArguments([paramTexts(site.params), site.line, site.isAuto ? { auto: true } : undefined]),
      ),
    )
  }

  /** Declares the sites of a member. */
  member({ node, name, sites, rerun }: MemberPlan): Hooks {
    const fn = isField(node) ? node.value && unwrap(node.value) : node
    const traits = {
      static: node.static,
      getter: 'kind' in node && node.kind === 'get',
      generator: t.isFunction(fn) && fn.generator,
      slot: rerun && 'slot' in rerun && rerun.slot,
    }
    const declare = (site: SitePlan, neighbour?: string): string => {
      const created = memberSite(t.identifier(this.owner), name ?? '[computed]', site, traits)
      const beside = (other: string): t.Expression =>
        t.callExpression(this.emitter.runtime('weaveBeside', this.plan.path), [created, t.identifier(other)])
      return this.site(name ?? 'computed', site, neighbour ? beside(neighbour) : created)
    }
    // Of two, `@Log` comes first, since `@LogStartEnd` keeps its secrets.
    const main = Math.max(
      sites.findIndex(({ use }) => use?.name === 'Log'),
      0,
    )
    const first = declare(sites[main])
    return {
      sites: sites.map((site, index) => (index === main ? first : declare(site, first))),
      main,
      name,
      path: this.plan.path,
      source: node,
      rerun,
    }
  }

  /** Ties the variables to the class. Gives the class back. */
  bind(target: t.Expression): t.Expression {
    return callMethod(t.identifier(this.owner), 'bind', [target])
  }

  private site(hint: string, site: SitePlan, created: t.Expression): string {
    if (!site.isLate) return this.declare(hint, this.configure(created, site))
    // Off until its config is known: static initialisers must not log what that config would hide.
    const name = this.declare(hint, callMethod(created, 'config', asArguments([{ enabled: false }])))
    this.late.push(this.configure(t.identifier(name), site))
    return name
  }

  private configure(created: t.Expression, site: SitePlan): t.Expression {
    return configured(created, site, this.plan.path, this.emitter)
  }

  private declare(hint: string, value: t.Expression): string {
    const name = this.emitter.uniqueName(`${this.plan.name}_${hint}`)
    this.variables.push([name, value])
    return name
  }
}
