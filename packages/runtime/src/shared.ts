// The bottom of the runtime. It imports nothing, so the layers above give `config`, `writing` and `layer` their types.

/** What any copy of the runtime may know about a compiled class. */
export interface KnownClass {
  name: string
  /** Present where the class has `@LogClass`. */
  layer?: object
  /** The constructor's parameters, where the compiler saw them. */
  params?: string[]
  /** Whether a subclass's layer may switch on a site that is off for this class. */
  overruled?: boolean
}

interface SharedState {
  /** What `setConfig` was given. It is replaced, never changed, so its identity dates every cache. */
  config: object
  /** While a line is built or written: the limits that apply to it, with any other rules for values. */
  writing: { passive?: boolean; length: number } | undefined
  lastCallId: number
  /** By prototype. */
  classes: WeakMap<object, KnownClass>
  printedErrors: WeakSet<object>
  /** What a logged method gives back for a promise: a chained one, or itself once it is known to be held. */
  chainedPromises: WeakMap<object, Promise<unknown>>
  warnedUncompiled?: boolean
  /** Knows which logged call is running. Made by the first code that was compiled with `callTree`. */
  callContext?: object
  /** The texts that were hidden in the calls which an error has passed through. */
  hiddenInErrors?: WeakMap<object, readonly string[]>
  /** The same for thrown strings, by their hashes: where the texts lie. */
  hiddenInStrings?: Map<number, [at: number, length: number][]>
  /** Its one item is how long `logweave run` has spent weaving, which no duration counts. */
  pausedMs?: ArrayLike<number>
}

/** The state that all copies of the runtime in a process have in common: ESM, CJS, other versions. */
export const shared: SharedState = ((globalThis as Record<symbol, SharedState>)[Symbol.for('logweave')] ??= {
  config: {},
  writing: undefined,
  lastCallId: 0,
  classes: new WeakMap(),
  printedErrors: new WeakSet(),
  chainedPromises: new WeakMap(),
})

/** Makes every site work out its config again at its next call. */
export function expireCaches(): void {
  shared.config = { ...shared.config }
}

/** One of Node's modules, where the host gives it out without an import. */
export const builtIn = <Module>(name: string): Module | undefined =>
  globalThis.process?.getBuiltinModule?.(name) as Module | undefined
