// The bottom of the runtime. It imports nothing, so the files above give `config`, `writing` and `parts` their types.

/** The config given to one decorator. */
export interface Layer<Config = object> {
  /** Whether the program can still reach the object, and so change it. A literal is not live. */
  live?: boolean
  /** The checked config: the same object for as long as the source is unchanged. */
  read(): Config
}

/** What any copy of the runtime may know about a compiled class. */
export interface KnownClass<Config = object> {
  name: string
  /** Present where the class has `@LogClass`. */
  layer?: Layer<Config>
  /** The constructor's parameters, where the compiler saw them. */
  params?: string[]
  /** Whether a subclass has config of its own, so that one plan does not serve every receiver. */
  overruled?: boolean
}

/** The state that all copies of the runtime have in common. A part declares the fields that it adds. */
export interface SharedState {
  /** What `setConfig` was given. It is replaced, never changed, so its identity dates every cache. */
  config: object
  /** While a line is built or written: the rules for its values. Only `writing.ts` sets it. */
  writing: object | undefined
  lastCallId: number
  /** By prototype. */
  classes: WeakMap<object, KnownClass>
  printedErrors: WeakSet<object>
  /** What a logged method gives back for a promise: a chained one, or itself once it is known to be held. */
  chainedPromises: WeakMap<object, Promise<unknown>>
  warnedUncompiled?: boolean
  /** The parts that any copy has linked, by name. */
  parts?: Record<string, object | undefined>
  /** The same for the files for browsers, in which the names of many properties are short. */
  browserParts?: Record<string, object | undefined>
  /** Present once some copy has had texts to keep hidden in a thrown object, or in a thrown string. */
  hiddenInErrors?: WeakMap<object, readonly string[]>
  hiddenInStrings?: Map<number, [at: number, length: number][]>
}

/** That state: for ESM and CommonJS, and for every release. */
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
