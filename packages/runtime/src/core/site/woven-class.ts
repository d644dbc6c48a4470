import type { IClassLoggerConfig } from '../config/types'
import { expireCaches, type Layer, shared } from '../shared'
import { read } from '../values/access'
import { isObject } from '../values/objects'
import { knownClasses, type Owner, type Traits } from './origin'
import { Site } from './site'
import { bindLater } from './unbound'

/** One evaluation of a class definition. Generated code calls `construct`, `member` and `bind`. */
export class WovenClass implements Owner {
  prototype: object | undefined = undefined
  declare layer?: Layer<IClassLoggerConfig>
  declare isPlanned?: boolean

  /** `find` gives the class, where generated code does not call `bind`. */
  constructor(
    readonly name: string,
    readonly file: string | undefined,
    public params: string[] | undefined,
    find?: () => unknown,
  ) {
    if (find) bindLater(this, find)
  }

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
    // A parent on an earlier release does not go by `hasClassConfig`.
    for (const known of this.layer ? knownClasses(prototype) : []) {
      if (known instanceof WovenClass || known.overruled) continue
      known.overruled = true
      expireCaches()
    }
    return target
  }
}

/** For generated code only: describes one evaluation of a class definition, or the file of a plain function. */
export const weave = (name: string, file?: string, params?: string[], find?: () => unknown): WovenClass =>
  new WovenClass(name, file, params, find)
