// What the compiler has told of a logged member and of its class.
import type { IClassLoggerConfig } from '../config/types'
import type { LogEvent } from '../output-types'
import { type KnownClass, type Layer, shared } from '../shared'
import { prototypeOf } from '../values/inspect'

/** What sets a site apart from a plain instance method. */
export interface Traits {
  static?: boolean
  getter?: boolean
  async?: boolean
  generator?: boolean
  construct?: boolean
  /** `auto` has taken it, so nobody has looked at its arguments. */
  auto?: boolean
  /** It has a decorator, in a file that `auto` covers. So it hides what `auto` does. */
  covered?: boolean
  /** In compiled format 4, for a method that calls `rerun`: where its descriptor has it. */
  slot?: 'value' | 'get' | 'set'
  /** For what is no function of the program's. Such a call is a root, whatever else is running. */
  kind?: LogEvent['kind']
}

/** A compiled class, of any copy of the runtime. */
export type Relative = KnownClass<IClassLoggerConfig>

/** The class of a site. For a plain function it is the file. */
export interface Owner extends Relative {
  file: string | undefined
  /** Absent until the class is bound. */
  prototype?: object
  /** Present in a library: its name, and whether a global config lets it log. */
  library?: string
  isListedIn?(globalConfig: IClassLoggerConfig): boolean
  /** Whether one of its sites has made a plan. */
  isPlanned?: boolean
  /** Present under `callTree`: gives what runs code in the context of this moment. */
  capture?(): (body: () => void) => void
}

/** A site, as far as a plan reads it. */
export interface Origin {
  readonly owner: Owner
  name: string | symbol
  /** Absent for a constructor that is inherited. */
  readonly params: string[] | undefined
  readonly line: number | undefined
  readonly traits: Traits
  layer: Layer<IClassLoggerConfig> | undefined
  /** Of two sites on one member: for the one that does not count as the call, the other. */
  neighbour?: Origin | undefined
}

/** The compiled classes along a chain of prototypes, nearest first. */
export function knownClasses(prototype: object | null | undefined): Relative[] {
  const found: Relative[] = []
  for (; prototype; prototype = prototypeOf(prototype)) {
    const known = shared.classes.get(prototype)
    if (known) found.push(known)
  }
  return found
}
