// The texts that a call keeps hidden: its own, over those of the call above it.
import type { Scope } from '../../core'
import { type Hidden, joinHidden } from './hidden'
import { hold, release, running } from './running'

declare module '../../core/call/call' {
  interface Scope {
    readonly hidden?: Hidden
  }
}

/** The scope of a call whose arguments may hold secrets. It searches them only once something is written. */
export class SecretScope implements Scope {
  readonly fields: Scope['fields']
  readonly secrets: Scope['secrets']
  private own: Hidden | undefined = undefined
  private allHidden: Hidden | undefined = undefined
  private isOver = false

  constructor(
    /** Present until its texts have been taken over, so that no chain of ended calls stays in memory. */
    private outer: Scope | undefined,
    /** Present until it has run. */
    private find: (() => Hidden | undefined) | undefined,
  ) {
    this.fields = outer?.fields
    this.secrets = outer?.secrets
  }

  get hidden(): Hidden | undefined {
    return this.search()
  }

  /** Searches now, unless it has done so. */
  search(): Hidden | undefined {
    const { find, outer } = this
    if (find) {
      this.find = this.outer = undefined
      if (ON_SERVER) running().unsearched.delete(this)
      this.own = find()
      if (this.own && !this.isOver) hold(this.own)
      this.allHidden = joinHidden(this.own, outer?.hidden)
    }
    return this.allHidden
  }

  /** From now on, other calls may print these texts. */
  end(): void {
    this.isOver = true
    if (ON_SERVER && this.find) running().unsearched.delete(this)
    if (this.own) release(this.own)
  }
}
