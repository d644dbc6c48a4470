// A class and its sites under `callTree`.
import {
  type Arguments,
  type Call,
  isFunction,
  type LoggedCall,
  OFF,
  Site,
  type Traits,
  WovenClass,
} from '../../core'
import { type Body, store } from './store'

declare module '../../core/site/origin' {
  interface Traits {
    /** For a method that calls `rerun`: where its descriptor has it. */
    slot?: 'value' | 'get' | 'set'
  }
}

/** A site whose function can be called again from inside itself. */
export class TreeSite extends Site {
  /** The method as its class defined it, before anything could wrap it. */
  method: Body | undefined = undefined
  private isRerun = false

  override enter(receiver: unknown, args: Arguments, maker?: unknown): Call {
    if (!this.isRerun) return super.enter(receiver, args, maker)
    this.isRerun = false
    return OFF
  }

  /** Calls the site's function, which then goes straight to its body. */
  callUnlogged(fn: Body, receiver: unknown, args: Arguments): unknown {
    this.isRerun = true
    try {
      return Reflect.apply(fn, receiver, args)
    } finally {
      this.isRerun = false
    }
  }
}

/** For generated code of formats 2 and 3: runs a call's body in its context. A call that is off has none. */
export function run(call: object, body: Body, ...args: unknown[]): unknown {
  const { context } = call as LoggedCall
  return context === undefined ? body(...args) : context.run(body, ...args)
}

function capture(): (body: () => void) => void {
  const frame = store().getStore()
  return (body) => void store().run(frame, body)
}

/** One evaluation of a class definition. */
export class TreeClass extends WovenClass {
  readonly run = run
  readonly capture = capture
  /** Those that have yet to find their methods. */
  private readonly unbound: TreeSite[] = []

  override member(name: string, params: string[], line?: number, traits: Traits = {}): Site {
    const site = new TreeSite(this, name, params, line, traits)
    if (traits.slot) this.unbound.push(site)
    return site
  }

  override bind<Class>(target: Class): Class {
    for (const site of isFunction(target) ? this.unbound.splice(0) : []) {
      const holder = site.traits.static ? target : (target as Body).prototype
      site.method = Object.getOwnPropertyDescriptor(holder, site.name)?.[site.traits.slot!] as Body
    }
    return super.bind(target)
  }
}
