// The entry `logweave/library` bundles this file too, so it imports nothing that holds state.
import type { Arguments, Call } from '../call/off'
import { type Callable, isFunction } from '../values/objects'
import { forwardProperties } from './forward'

/** As much of a site as a wrapper uses. */
export interface WrappedSite {
  readonly neighbour?: object
  readonly idle: Call | false
  skips(receiver?: unknown, endsLater?: boolean): boolean
  enter(receiver: unknown, args: Arguments, maker?: unknown): Call
}

const siteOfWrapper = /* @__PURE__ */ new WeakMap<object, WrappedSite>()

/** For generated code only: logs a field's function that the compiler cannot see into, such as `debounce(fn)`. */
export function wrapField(site: WrappedSite, owner: unknown, value: unknown): unknown {
  if (!isFunction(value) || siteOfWrapper.get(value) === site) return value
  const target: Callable = value

  function logged(this: unknown, ...args: unknown[]): unknown {
    if (new.target) return Reflect.construct(target, args, new.target === logged ? target : new.target)
    const call = site.skips(owner) ? site.idle : site.enter(owner, args)
    if (!call) return Reflect.apply(target, this, args)
    let result: unknown
    try {
      // Beside `@Log`, the call of `@LogStartEnd` is not one of its own.
      const context = !site.neighbour && call.context
      result = context
        ? context.run(() => Reflect.apply(target, this, args))
        : Reflect.apply(target, this, args)
    } catch (error) {
      throw call.fail(error, owner, args)
    }
    return call.wants(result) ? call.exit(result, owner, args) : result
  }

  // A method has no `prototype`, as arrows and bound functions have none.
  const wrapper = target.prototype
    ? Object.assign(logged, { prototype: target.prototype })
    : {
        method(...args: unknown[]): unknown {
          return logged.apply(this, args)
        },
      }.method
  forwardProperties(target, wrapper)
  siteOfWrapper.set(wrapper, site)
  // Inheriting from the target keeps its symbols, and the properties that it gains later, in reach.
  return Object.setPrototypeOf(wrapper, target)
}
