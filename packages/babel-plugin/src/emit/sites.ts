import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { isMethodsKey } from '../plan/class'
import { type Param, paramTexts } from '../plan/param-names'
import { partsOfSite } from '../plan/parts'
import type { ClassPlan, MemberPlan, SitePlan } from '../plan/types'
import { isField, unwrap } from '../syntax/nodes'
import type { Hooks } from './body'
import type { Emitter } from './emitter'
import { callMethod, ifRuntimeIsThere, ifSet, passThrough, pure } from './guards'

/** Values as arguments, less any that are undefined at the end. */
function asArguments(values: unknown[]): t.Expression[] {
  while (values.length > 0 && values.at(-1) === undefined) values.pop()
  return values.map((value) => {
    if (value === undefined) return t.buildUndefinedNode()
    return (t.isNode(value) ? value : t.valueToNode(value)) as t.Expression
  })
}

/** A config less its `methods`, which the compiler has used up. */
function runtimeConfig(config: t.Expression): t.Expression | undefined {
  const literal = unwrap(config)
  if (!t.isObjectExpression(literal)) return config
  literal.properties = literal.properties.filter((property) => !isMethodsKey(property))
  return literal.properties.length > 0 ? literal : undefined
}

/** `weave('Cats', 'src/cats.ts')`, after linking what its sites need. `find` is the variable that will hold the class. */
export function describeOwner(
  { name, file, params, find }: { name: string; file: string | undefined; params?: Param[]; find?: string },
  sites: SitePlan[],
  path: NodePath,
  emitter: Emitter,
): t.Expression {
  const weave = emitter.runtime(emitter.callTree ? 'weaveTree' : 'weave', path)
  const parts = emitter.linksByUse ? sites.flatMap(partsOfSite) : []
  const finder = find && t.arrowFunctionExpression([], t.identifier(find))
  const args = asArguments([
    ...(emitter.library ? [emitter.library] : []),
    name,
    file,
    paramTexts(params),
    finder,
  ])
  return emitter.afterLinking([...new Set(parts)], t.callExpression(weave, args), path)
}

/** Those of a site's traits that hold, if any does. */
function traitsOf({ isAuto, isCovered }: SitePlan, more?: Record<string, unknown>): object | undefined {
  const held = Object.entries({ ...more, auto: isAuto, covered: isCovered }).filter(([, holds]) => holds)
  return held.length > 0 ? Object.fromEntries(held) : undefined
}

/** `owner.member('eat', ['food'], 5)` */
export function memberSite(
  owner: t.Expression,
  name: string,
  site: SitePlan,
  traits: Record<string, unknown>,
): t.Expression {
  return callMethod(
    owner,
    'member',
    asArguments([name, paramTexts(site.params), site.line, traitsOf(site, traits)]),
  )
}

/** The arguments of a site's `config`, or none where its decorator has no config for the runtime. */
export function configArguments({ use, isLive }: SitePlan): t.Expression[] {
  const config = use?.args[0] && runtimeConfig(use.args[0] as t.Expression)
  return !config ? [] : isLive ? [config, t.booleanLiteral(true)] : [config]
}

/** The variables that describe one class to the runtime, and the code that sets them up. */
export class Sites {
  /** The variable of the class itself. */
  readonly owner: string
  /** What runs ahead of the class. */
  readonly variables: [name: string, value: t.Expression][] = []
  /** What runs once the class exists. */
  readonly late: t.Expression[] = []
  /** Whether the runtime looks the class up, so that no statement has to hand it over. */
  readonly isLookedUp: boolean

  constructor(
    private readonly plan: ClassPlan,
    private readonly emitter: Emitter,
  ) {
    const { name, file, path, isDroppable } = plan
    // The site of `@LogClass` has the parameters too.
    const params = !plan.site && plan.params?.length ? plan.params : undefined
    const sites = [plan.site ?? [], ...plan.members.map((member) => member.sites)].flat()
    this.isLookedUp = isDroppable && path.isClassDeclaration()
    const owner = describeOwner(
      { name, file, params, find: this.isLookedUp ? name : undefined },
      sites,
      path,
      emitter,
    )
    this.owner = this.declare('class', this.droppable(ifRuntimeIsThere(owner)))
  }

  /** Declares the site of `@LogClass`. */
  construct(site: SitePlan): string {
    const args = asArguments([paramTexts(site.params), site.line, traitsOf(site)])
    return this.site('new', site, callMethod(t.identifier(this.owner), 'construct', args))
  }

  /** Declares the sites of a member. */
  member({ node, name, sites }: MemberPlan): Hooks {
    const fn = isField(node) ? node.value && unwrap(node.value) : node
    const traits = {
      static: node.static,
      getter: 'kind' in node && node.kind === 'get',
      async: t.isFunction(fn) && fn.async,
      generator: t.isFunction(fn) && fn.generator,
    }
    const declare = (site: SitePlan, neighbour?: string): string => {
      const created = memberSite(t.identifier(this.owner), name ?? '[computed]', site, traits)
      const beside = neighbour && this.callRuntime('weaveBeside', created, [t.identifier(neighbour)])
      return this.site(name ?? 'computed', site, beside || created)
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
    }
  }

  /** Ties the variables to the class. */
  bind(target: t.Expression): t.Expression {
    return ifSet(this.owner, callMethod(t.identifier(this.owner), 'bind', [target]))
  }

  /** The same, as an expression that gives the class back. */
  bound(target: t.Expression): t.Expression {
    return passThrough(this.owner, 'bind', target)
  }

  private site(hint: string, site: SitePlan, created: t.Expression): string {
    // Off until its config is known: static initialisers must not log what that config would hide.
    const value = site.isLate
      ? callMethod(created, 'config', asArguments([{ enabled: false }]))
      : this.configured(created, site)
    const name = this.declare(hint, ifSet(this.owner, this.droppable(value)))
    if (site.isLate) this.late.push(ifSet(name, this.configured(t.identifier(name), site)))
    return name
  }

  /** A site that is given its decorator's arguments. */
  private configured(created: t.Expression, site: SitePlan): t.Expression {
    if (site.use?.name === 'LogStartEnd')
      return this.callRuntime('weaveStartEnd', created, site.use.args as t.Expression[])
    const args = configArguments(site)
    return args.length > 0 ? callMethod(created, 'config', args) : created
  }

  private callRuntime(
    name: 'weaveStartEnd' | 'weaveBeside',
    site: t.Expression,
    more: t.Expression[],
  ): t.Expression {
    const first = t.isIdentifier(site) ? site : this.droppable(site)
    return t.callExpression(this.emitter.runtime(name, this.plan.path), [first, ...more])
  }

  private droppable(call: t.Expression): t.Expression {
    return this.isLookedUp ? pure(call) : call
  }

  private declare(hint: string, value: t.Expression): string {
    const name = this.emitter.uniqueName(`${this.plan.name}_${hint}`)
    this.variables.push([name, value])
    return name
  }
}
