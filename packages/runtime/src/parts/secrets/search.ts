// Finds the texts that a call's arguments hold under secret names, or carry from the calls that threw them. It also
// looks where the reader does not: behind a `toJSON`, past the limits, and in arguments that are not shown. So it runs
// no getter, and no `toJSON`.
import {
  hasOwn,
  type Hidden,
  isObject,
  isOffLimits,
  isPlain,
  ownCopy,
  peek,
  peekAtItem,
  REDACTED,
  tagOf,
} from '../../core'
import { MOST_FIELDS, MOST_HIDDEN, QUOTED_OF_ROW } from './bounds'
import { joinHidden } from './hidden'
import { hides, knowKey, type Secrets } from './names'
import { isNamedBefore, isNamedBeside } from './pairs'
import { boundKeysOf } from './queries'
import { carriedBy, relatedErrors } from './thrown'

const SCHEME = /^(?:Bearer|Basic) +/i

/** Adds a text to a list, with the forms in which errors quote it. */
function keep(text: string, texts: string[]): void {
  if (texts.length >= MOST_HIDDEN) return
  const quoted = JSON.stringify((text = ownCopy(text))).slice(1, -1)
  for (const form of [text, text.slice(0, QUOTED_OF_ROW), text.replace(SCHEME, '') || text, quoted])
    if (!texts.includes(form)) texts.push(form)
}

/** One search. It goes breadth first, so that a large neighbour cannot use up its steps. */
export class Search {
  /** What has been found: the texts that came with what was thrown, and in the end the named ones too. */
  declare hidden: Hidden | undefined
  declare named?: string[]
  /** The items of lists that are secret only if the item before them is a name, and no text like the others. */
  declare guesses?: string[]
  stepsLeft = MOST_FIELDS
  /** The objects to look into. */
  readonly toVisit: object[] = []
  /** Those of them that stand under a secret name. */
  declare secretOnes?: Set<object>

  constructor(
    readonly secrets: Secrets,
    readonly hidesInstances?: boolean,
  ) {}

  /** Takes a value to search. */
  add(value: unknown, isSecret: boolean): this {
    if (typeof value === 'string') {
      if (isSecret && value && value !== REDACTED) keep(value, (this.named ??= []))
    } else if (isObject(value)) {
      if (isSecret && !this.secretOnes?.has(value)) (this.secretOnes ??= new Set()).add(value)
      else if (this.toVisit.includes(value)) return this
      this.toVisit.push(value)
    }
    return this
  }

  /** Takes what was thrown: the texts that it and its causes carry, and the values that were bound to their queries. */
  addThrown(thrown: unknown): this {
    for (const error of relatedErrors(thrown)) {
      this.hidden = joinHidden(this.hidden, carriedBy(error))
      for (const key of boundKeysOf(error, this.secrets)) this.add(peek(error, key), true)
    }
    return this
  }

  /** Finds all that there is to find. */
  finish(): this {
    for (let index = 0; index < this.toVisit.length && this.stepsLeft > 0; index++) {
      try {
        lookInto(this, this.toVisit[index])
      } catch {
        // What cannot be read is not printed either.
      }
    }
    this.hidden = joinHidden(this.named, this.hidden)
    return this
  }
}

/** Takes a value to search, which is secret if its key is. */
function field(search: Search, key: unknown, value: unknown, isInSecret: boolean): void {
  search.stepsLeft--
  search.add(value, isInSecret || (typeof key === 'string' && hides(search.secrets, key, value)))
}

function lookInto(search: Search, object: object): void {
  if (isOffLimits(object)) return
  const { secrets } = search
  const isSecret = !!search.secretOnes?.has(object)
  const tag = tagOf(object)
  if (tag === 'Error') search.addThrown(object)
  else search.hidden = joinHidden(search.hidden, carriedBy(object))

  if (tag === 'Array') {
    const { length } = object as unknown[]
    for (let index = 0, most = Math.min(length, search.stepsLeft >> 2), before; index < most; index++) {
      const item = peekAtItem(object, index)
      const isNamed = isNamedBefore(before, item, secrets, index, length)
      const isGuess = isNamed && typeof item === 'string' && item && (before as string)[0] !== '-'
      if (isGuess) keep(item, (search.guesses ??= []))
      field(search, index, item, isSecret || (isNamed && !isGuess))
      before = item
    }
  } else if (tag !== 'Object' && /^(Map|Set|Headers|URLSearchParams|FormData)$/.test(tag)) {
    if (!hasUsualIterator(object)) return
    for (const entry of object as Map<unknown, unknown>) {
      if (search.stepsLeft <= 0) return
      if (tag === 'Set') field(search, 0, entry, isSecret)
      else field(search, entry[0], entry[1], isSecret)
    }
  } else if ('_events' in object && 'pipe' in object) {
    // Of a request, the headers and what a framework has parsed. The rest leads to the whole server.
    const headers = peek(object, 'rawHeaders')
    if (!Array.isArray(headers)) return
    for (let index = 0; index < headers.length; index += 2)
      field(search, headers[index], headers[index + 1], false)
    search.add(peek(object, 'body'), false)
  } else if (tag === 'Object' || !(HAS_NO_DATA.test(tag) || 'nodeType' in object)) {
    if (search.hidesInstances && !isSecret && !isPlain(object)) return
    for (const key in object) {
      if (!hasOwn(object, key)) continue
      if (search.stepsLeft-- <= 0) return
      const value: unknown = Object.getOwnPropertyDescriptor(object, key)?.value
      if (typeof value !== 'string' && !isObject(value)) continue
      const isNamed =
        !knowKey(secrets, key).isHarmless &&
        (hides(secrets, key, value) || isNamedBeside(object, key, value, secrets))
      search.add(value, isSecret || isNamed)
    }
  }
}

/** Their keys are positions, or lead to the whole host. */
const HAS_NO_DATA = /^(Bytes|String|Window|global|process|Promise|)$/

/** Whether a collection is iterated by the platform's code, which calls that method `entries` or `values`. */
const hasUsualIterator = (collection: object): boolean =>
  /^(entries|values)$/.test(peek(peek(collection, Symbol.iterator), 'name') as string)
