import { forwardProperties } from './forward'
import { read } from '../values/access'
import { type Callable, isFunction } from '../values/objects'
import { knownClasses } from './origin'
import type { Site } from './site'

const siteOfWrapper = /* @__PURE__ */ new WeakMap<object, Site>()

/** For generated code only: logs a field's function that the compiler cannot see into, such as `debounce(fn)`. */
export function wrapField(site: Site, owner: unknown, value: unknown): unknown {
  if (!isFunction(value) || siteOfWrapper.get(value) === site) return value
  const target: Callable = value

  function logged(this: unknown, ...args: unknown[]): unknown {
    if (new.target) return Reflect.construct(target, args, new.target === logged ? target : new.target)
    const call = site.skips(owner) ? site.idle : site.enter(owner, args)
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

/** For generated code only: the same for `target.field = value`, where `target` may be of some other class. */
export function wrapAssigned(site: Site, target: object, value: unknown): unknown {
  if (typeof value !== 'function') return value
  const isOurs = knownClasses(site.traits.static ? (read(target, 'prototype') as object) : target).includes(
    site.owner,
  )
  return isOurs ? wrapField(site, target, value) : value
}
