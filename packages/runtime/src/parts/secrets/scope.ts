// The texts that a call keeps hidden: its own, over those of the call above it.
import type { Arguments, Hidden, Scope } from '../../core'
import { joinHidden } from './hidden'
import { cancelSearch, hold, postpone, release } from './running'

/** The scope of a call whose arguments may hold secrets. It searches them only once something is written. */
export class SecretScope implements Scope {
  readonly fields: Scope['fields']
  readonly secrets: Scope['secrets']
  private own: Hidden | undefined = undefined
  private allHidden: Hidden | undefined = undefined
  private isOver = false
  private isPostponed = false

  constructor(
    /** Present until its texts have been taken over, so that no chain of ended calls stays in memory. */
    private outer: Scope | undefined,
    private readonly finder: { find(args: Arguments): Hidden | undefined },
    /** Present until they have been searched. */
    private args: Arguments | undefined,
  ) {
    this.fields = outer?.fields
    this.secrets = outer?.secrets
  }

  get hidden(): Hidden | undefined {
    return this.search()
  }

  /** Leaves the search until any call writes. */
  postpone(): void {
    this.isPostponed = true
    postpone(this)
  }

  /** Searches now, unless it has done so. */
  search(): Hidden | undefined {
    const { args, outer } = this
    if (args) {
      this.args = this.outer = undefined
      if (this.isPostponed) cancelSearch(this)
      this.own = this.finder.find(args)
      if (this.own && !this.isOver) hold(this.own)
      this.allHidden = joinHidden(this.own, outer?.hidden)
    }
    return this.allHidden
  }

  /** From now on, other calls may print these texts. */
  end(): void {
    this.isOver = true
    if (this.args) cancelSearch(this)
    if (this.own) release(this.own)
  }
}
