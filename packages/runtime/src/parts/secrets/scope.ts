// The texts that a call keeps hidden: its own, over those of the call above it.
import type { Arguments, Hidden, Scope } from '../../core'
import { joinHidden } from './hidden'
import { cancelSearch, hold, release } from './running'
import type { Search } from './search'

/** The scope of a call whose arguments may hold secrets. It searches them only once something is written. */
export class SecretScope implements Scope {
  readonly fields: Scope['fields']
  readonly secrets: Scope['secrets']
  declare private own: Hidden | undefined
  declare private guesses: Hidden | undefined
  declare private allHidden: Hidden | undefined
  declare private hasEnded?: boolean

  constructor(
    /** Present until its texts have been taken over, so that no chain of ended calls stays in memory. */
    private outer: Scope | undefined,
    private readonly finder: { find(args: Arguments): Search | undefined },
    /** Present until they have been searched. */
    private args: Arguments | undefined,
    /** Until the call has returned, any other that begins is below it. Of an async function, that is never known. */
    private hasReturned: unknown,
  ) {
    this.fields = outer?.fields
    this.secrets = outer?.secrets
  }

  get hidden(): Hidden | undefined {
    return this.search()
  }

  /** Searches now, unless it has done so. */
  search(): Hidden | undefined {
    const { args, outer } = this
    if (args) {
      this.args = this.outer = undefined
      cancelSearch(this)
      const found = this.finder.find(args)
      this.own = found?.hidden
      this.guesses = found?.guesses
      if (!this.hasEnded) hold(this.own)
      if (!this.hasReturned) hold(this.guesses)
      this.allHidden = joinHidden(joinHidden(this.own, this.guesses), outer?.hidden)
    }
    return this.allHidden
  }

  /** From now on, only the calls that know this one as their parent hide the guesses. */
  returned(): void {
    this.hasReturned = true
    release(this.guesses)
  }

  /** From now on, other calls may print these texts. */
  end(): void {
    this.hasEnded = true
    this.returned()
    cancelSearch(this)
    release(this.own)
  }
}
