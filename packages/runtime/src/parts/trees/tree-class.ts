// A class under `callTree`.
import { type Site, type Traits, WovenClass } from '../../core'
import { TreeSite } from './tree-site'
import { store } from './store'

/** One evaluation of a class definition. */
export class TreeClass extends WovenClass {
  /** The sites that have to find their methods. */
  private readonly finders: TreeSite[] = []

  capture(): (body: () => void) => void {
    const frame = store().getStore()
    return (body) => void store().run(frame, body)
  }

  override member(name: string, params: string[], line?: number, traits: Traits = {}): Site {
    const site = new TreeSite(this, name, params, line, traits)
    if (traits.slot) this.finders.push(site)
    return site
  }

  override bind<Class>(target: Class): Class {
    for (const site of this.finders) site.findMethod(target)
    return super.bind(target)
  }
}
