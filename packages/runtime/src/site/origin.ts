// What the compiler has told of a logged member and of its class.
import type { Tree } from '../call/plan'
import type { Layer } from '../config/layer'
import type { Output } from '../output/moment'
import { type KnownClass, shared } from '../shared'
import { prototypeOf } from '../values/inspect'

/** What sets a site apart from a plain instance method. */
export interface Traits {
  static?: boolean
  getter?: boolean
  generator?: boolean
  construct?: boolean
  /** `auto` has taken it, so nobody has looked at its arguments. */
  auto?: boolean
  /** It is a request of `logRequests`: a root, whatever else is running. */
  request?: boolean
}

/** A compiled class, of any copy of the runtime. */
export interface Relative extends KnownClass {
  layer?: Layer
}

/** The class of a site. For a plain function it is the file. */
export interface Owner extends Relative {
  file: string | undefined
  /** Absent until the class is bound. */
  prototype: object | undefined
  tree: Tree | undefined
  /** Whether one of its sites has made a plan. */
  isPlanned: boolean
}

/** A site, as far as a plan reads it. */
export interface Origin {
  owner: Owner
  name: string | symbol
  line: number | undefined
  traits: Traits
  layer: Layer | undefined
  /** Set by `@LogStartEnd`. */
  output: Output | undefined
  /** For `@LogStartEnd`: the site of a `@Log` on the same member. */
  neighbour: Origin | undefined
}

/** The compiled classes along a chain of prototypes, nearest first. */
export function knownClasses(prototype: object | null | undefined): Relative[] {
  const found: Relative[] = []
  for (; prototype; prototype = prototypeOf(prototype)) {
    const known = shared.classes.get(prototype)
    if (known) found.push(known as Relative)
  }
  return found
}
