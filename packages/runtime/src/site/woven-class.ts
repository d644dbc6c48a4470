import { canSwitch, type Layer } from '../config/layer'
import { expireCaches, shared } from '../shared'
import type { Tree } from '../call/plan'
import { read } from '../values/access'
import { isObject } from '../values/objects'
import { knownClasses, type Owner, type Traits } from './origin'
import { Site } from './site'

/** One evaluation of a class definition. Generated code calls `construct`, `member` and `bind`. */
export class WovenClass implements Owner {
  prototype: object | undefined = undefined
  layer: Layer | undefined = undefined
  overruled = false
  isPlanned = false

  constructor(
    readonly name: string,
    readonly file: string | undefined,
    public params: string[] | undefined,
    readonly tree: Tree | undefined,
  ) {}

  /** The site of `@LogClass`, whose config is the class's layer. No `params` means an inherited constructor. */
  construct(params?: string[], line?: number, traits?: Traits): Site {
    this.params = params
    return new Site(this, 'construct', params, line, { ...traits, construct: true }).config()
  }

  /** The site of a logged member. */
  member(name: string, params: string[], line?: number, traits: Traits = {}): Site {
    return new Site(this, name, params, line, traits)
  }

  /** Ties this description to the class, and gives the class back. */
  bind<Class>(target: Class): Class {
    // Another decorator may have put anything in the class's place.
    const prototype: unknown = read(target, 'prototype')
    if (!isObject(prototype)) return target
    // That decorator may also have used the class, while its parents were still unknown.
    if (this.isPlanned && prototype !== this.prototype) expireCaches()
    shared.classes.set((this.prototype = prototype), this)

    const family = knownClasses(prototype)
    if (this.layer && family.some((known) => canSwitch(known.layer))) {
      for (const ancestor of family) {
        if (ancestor === this || ancestor.overruled) continue
        ancestor.overruled = true
        expireCaches()
      }
    }
    return target
  }
}
