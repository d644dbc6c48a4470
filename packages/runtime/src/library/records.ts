// What a library's stand-ins and an app's runtime know of each other. It is part of the compiled format, since a library
// may have bundled its side: a field can be added, but none changes its meaning.

/** A class of a library, or the file of a plain function, as its generated code has described it. */
export interface ClassRecord {
  library: string
  name: string
  file: string | undefined
  params: string[] | undefined
  /** Whether it was compiled with `callTree`. */
  isTree: boolean
  /** The site of `@LogClass`, which holds the class's layer. */
  constructSite?: SiteRecord
  /** The class, once it is known. Until then, `find` may give it. */
  target?: unknown
  find?(): unknown
  bind(target: unknown): unknown
  /** Set by the runtime, once the library is listed. */
  real?: { bind(target: unknown): unknown }
}

/** A site of a library. */
export interface SiteRecord {
  owner: ClassRecord
  name: string | symbol
  params: string[] | undefined
  line: number | undefined
  traits: object | undefined
  /** The arguments of `config`, and those of `@LogStartEnd`. */
  layer?: [source?: object, live?: boolean]
  startEnd?: [logger: unknown, options?: object]
  neighbour?: SiteRecord
  /** Set by the runtime, once the library is listed. */
  real?: object
}

/** What all libraries and all copies of the runtime share. */
export interface Libraries {
  /** By prototype. */
  classes: WeakMap<object, ClassRecord>
  /** Those that have a `find`, until the runtime takes them. */
  unbound: ClassRecord[]
  /** Gives a site its `real` one, if its library is listed. It never throws, and each new list brings a new function. */
  wake?(site: SiteRecord): void
  /** The frame of the running call. */
  maker?(): unknown
}

/** That state. It is apart from the runtime's, which an app that knows nothing of logweave has not. */
export const libraries: Libraries = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, Libraries>)[Symbol.for('logweave.libraries')] ??= {
    classes: new WeakMap(),
    unbound: [],
  }))()
