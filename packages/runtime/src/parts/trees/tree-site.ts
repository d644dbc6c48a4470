import { type Arguments, type Body, type Call, isFunction, OFF, Site } from '../../core'

/** A site under `callTree`. Compiled format 4 has its function call itself again where a sink has to run the body. */
export class TreeSite extends Site {
  /** The method as its class defined it. */
  method: Body | undefined = undefined
  private isRerun = false
  /** Of the part `counting`: gives what stands in for a call that is only counted. */
  counter: ((receiver: unknown, args: Arguments, maker: unknown) => Call | undefined) | undefined = undefined

  override enter(receiver: unknown, args: Arguments, maker?: unknown): Call {
    if (!this.isRerun) return this.counter?.(receiver, args, maker) ?? super.enter(receiver, args, maker)
    this.isRerun = false
    return OFF
  }

  /** Finds that method, by the trait `slot`. */
  findMethod(target: unknown): void {
    const holder = isFunction(target) && (this.traits.static ? target : target.prototype)
    this.method ??= holder
      ? (Object.getOwnPropertyDescriptor(holder, this.name)?.[this.traits.slot!] as Body)
      : undefined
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
