import type { IClassLoggerConfig } from '../config/types'
import { eachPart } from '../parts'
import { expireCaches, type Layer, shared } from '../shared'
import { read } from '../values/access'
import { isObject } from '../values/objects'
import type { Owner, Traits } from './origin'
import type { Part } from './plan'
import { Site } from './site'

/** One evaluation of a class definition. Generated code calls `construct`, `member` and `bind`. */
export class WovenClass implements Owner {
  prototype: object | undefined = undefined
  declare layer?: Layer<IClassLoggerConfig>
  declare isPlanned?: boolean

  constructor(
    readonly name: string,
    readonly file: string | undefined,
    public params: string[] | undefined,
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
    eachPart<Part>((part) => part.bind?.(this))
    return target
  }
}

/** For generated code only: describes one evaluation of a class definition, or the file of a plain function. */
export const weave = (name: string, file?: string, params?: string[]): WovenClass =>
  new WovenClass(name, file, params)
