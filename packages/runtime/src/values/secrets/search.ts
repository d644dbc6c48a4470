// Finds the texts that a call's arguments hold under secret names, or carry from the calls that threw them.
// It runs no getter, and no `toJSON`.
import { isProgramCode, isShunned, peek } from '../access'
import { isPlain, tagOf } from '../inspect'
import { isObject } from '../objects'
import { isProxy } from '../platform'
import { NEEDS_ESCAPE, REDACTED } from '../text'
import { type Hidden, joinHidden, MOST_HIDDEN } from './hidden'
import { hides, learnKey, type Secrets } from './names'
import { carriedBy, hiddenIn } from './thrown'

/** More fields than a line of the default length can show. */
const MOST_FIELDS = 2000
const SCHEME = /^(?:Bearer|Basic) +/i

const { __lookupGetter__: getterOf } = Object.prototype as { __lookupGetter__?(key: number): unknown }

/** An item, unless a getter or a trap gives it. An item's descriptor takes twice as long as both of these questions. */
const itemOf = (list: object, index: number): unknown =>
  ON_SERVER && getterOf && !isProxy(list) && !getterOf.call(list, index)
    ? (list as unknown[])[index]
    : Object.getOwnPropertyDescriptor(list, index)?.value

/** One search. It goes breadth first, so that a large neighbour cannot use up its steps. */
export class Search {
  private texts: string[] | undefined = undefined
  /** Those that came with what was thrown, as to an error handler. */
  private carried: Hidden | undefined = undefined
  private stepsLeft = MOST_FIELDS
  /** The objects to look into. */
  private readonly open: object[] = []
  /** Those of them that stand under a secret name. */
  private secretOnes: Set<object> | undefined = undefined

  constructor(
    private readonly secrets: Secrets,
    private readonly skipsInstances: boolean | undefined,
  ) {}

  /** Takes a value to search. */
  add(value: unknown, isSecret: boolean): void {
    if (typeof value === 'string') {
      if (isSecret) this.keep(value)
    } else if (isObject(value)) {
      if (isSecret && !this.secretOnes?.has(value)) (this.secretOnes ??= new Set()).add(value)
      else if (this.open.includes(value)) return
      this.open.push(value)
    }
  }

  /** Gives all that there is to find. */
  finish(): Hidden | undefined {
    for (let index = 0; index < this.open.length && this.stepsLeft > 0; index++) {
      try {
        this.lookInto(this.open[index])
      } catch {
        // What cannot be read is not printed either.
      }
    }
    return joinHidden(this.texts, this.carried)
  }

  private keep(text: string): void {
    if (!text || text === REDACTED) return
    const texts = (this.texts ??= [])
    if (texts.length >= MOST_HIDDEN || texts.includes(text)) return
    texts.push(text)
    if (SCHEME.test(text)) texts.push(text.replace(SCHEME, '') || text)
    // An error's message often quotes its input as JSON.
    if (NEEDS_ESCAPE.test(text)) texts.push(JSON.stringify(text).slice(1, -1))
  }

  /** Takes a value to search, which is secret if its key is. */
  field(key: unknown, value: unknown, isInSecret: boolean): void {
    this.stepsLeft--
    if (typeof value !== 'string' && !isObject(value)) return
    if (isInSecret || typeof key !== 'string') return this.add(value, isInSecret)
    const { secrets } = this
    this.add(
      value,
      hides(secrets.keys.get(key) ?? learnKey(secrets, key, /^[\w$-]{1,12}$/.test(key) ? key : ''), value),
    )
  }

  private lookInto(object: object): void {
    if (isShunned(object)) return
    const isSecret = this.secretOnes?.has(object) === true
    const tag = tagOf(object)
    this.carried = joinHidden(this.carried, tag === 'Error' ? hiddenIn(object) : carriedBy(object))
    if (tag === 'Array') {
      const length = Math.min((object as unknown[]).length, this.stepsLeft >> 2)
      for (let index = 0; index < length; index++) this.field(index, itemOf(object, index), isSecret)
    } else if (tag === 'Object' || tag === 'Error') {
      if (this.skipsInstances && !isSecret && !isPlain(object)) return
      if (ON_SERVER && '_events' in object && 'pipe' in object) return searchStream(this, object)
      for (const key of Object.keys(object)) {
        if (this.stepsLeft <= 0) return
        this.field(key, Object.getOwnPropertyDescriptor(object, key)?.value, isSecret)
      }
    } else if (
      /^(Map|Headers|URLSearchParams|FormData)$/.test(tag) &&
      !isProgramCode(object, Symbol.iterator)
    ) {
      for (const [key, value] of object as Map<unknown, unknown>) {
        if (this.stepsLeft <= 0) return
        this.field(key, value, isSecret)
      }
    }
  }
}

/** Of a request, the headers and what a framework has parsed. The rest leads to the whole server. */
function searchStream(search: Search, stream: object): void {
  const headers = peek(stream, 'rawHeaders')
  if (!Array.isArray(headers)) return
  for (let index = 0; index < headers.length; index += 2)
    search.field(headers[index], headers[index + 1], false)
  search.add(peek(stream, 'body'), false)
}
