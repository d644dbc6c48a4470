import * as t from '@babel/types'
import { isMethodsKey } from '../plan/class'
import type { ClassPlan, MemberPlan, SitePlan } from '../plan/types'
import { unwrap } from '../syntax/nodes'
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
    const weave = emitter.runtime('weave', plan.path)
    this.owner = this.declare('class', t.callExpression(weave, asArguments([plan.name, plan.file])))
  }

  /** Declares the site of `@LogClass`. */
  construct(site: SitePlan): string {
    return this.site(
      'new',
      site,
      callMethod(t.identifier(this.owner), 'construct', asArguments([site.params, site.line])),
    )
  }

  /** Declares one site of a member. */
  member({ node, name = '[computed]' }: MemberPlan, site: SitePlan): string {
    const isGetter = 'kind' in node && node.kind === 'get'
    const traits =
      node.static || isGetter
        ? { ...(node.static && { static: true }), ...(isGetter && { getter: true }) }
        : undefined
    const args = asArguments([name, site.params, site.line, traits])
    return this.site(name, site, callMethod(t.identifier(this.owner), 'member', args))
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

  private configure(site: t.Expression, { use, isLive }: SitePlan): t.Expression {
    const args = (use?.args ?? []) as t.Expression[]
    if (use?.name === 'LogStartEnd')
      return t.callExpression(this.emitter.runtime('weaveStartEnd', this.plan.path), [site, ...args])
    const config = args[0] && runtimeConfig(args[0])
    return config ? callMethod(site, 'config', isLive ? [config, t.booleanLiteral(true)] : [config]) : site
  }

  private declare(hint: string, value: t.Expression): string {
    const name = this.emitter.uniqueName(`${this.plan.name}_${hint}`)
    this.variables.push([name, value])
    return name
  }
}
