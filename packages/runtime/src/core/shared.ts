// The state that all copies of the runtime have in common, whatever their release. docs/compiled-format.md lists it.
// This file imports only types, so any other can import it.
import type { FrameStore, SharedFrame } from './call/frames'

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
  /** Set by another copy whose subclass has a layer, so that one plan no longer serves every receiver. */
  overruled?: boolean
}

/** Some texts that stay hidden wherever they come again. The list is never changed, and never empty. */
export type Hidden = readonly string[]

/** The secrets of the calls that are running. */
export interface RunningSecrets {
  /** One list for each call, oldest first. */
  lists: Set<Hidden>
  /** The calls that have not searched their arguments yet. */
  unsearched: Set<{ search(): unknown }>
}

/** That state. A field can be added, but none changes its meaning. */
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
  /** Each tries to put a class into `classes`, and comes back here if the class is not yet defined. */
  unbound?: (() => void)[]
  /** Whether any class's layer has a key, and so may turn on a method that it inherits or borrows. */
  hasClassConfig?: boolean
  /** The parts that any copy has linked: by the version of their slots, and then by name. */
  linked?: Record<number, object>
  /** What to do about a missing part. Left by code that was built with `strip`, which sets config and links nothing. */
  adviceOnParts?: string
  warnedUncompiled?: boolean
  /** Knows which logged call is running. Made by the first code that was compiled with `callTree`. */
  callContext?: Partial<FrameStore>
  /** Under `logweave run`, while just one test runs: its frame, which takes the calls that have no running caller. */
  soleTest?: SharedFrame
  /** Under `logweave run`: a clock that no fake timers reach, and that stands still while a file is woven. */
  clock?: { now(): number; timeOrigin: number }
  runningSecrets?: RunningSecrets
  /** Present once some copy has had texts to keep hidden in a thrown object, or in a thrown string. */
  hiddenInErrors?: WeakMap<object, Hidden>
  hiddenInStrings?: Map<number, [at: number, length: number][]>
  /** What holds trees that are to be written when the process fails. */
  lastWords?: Set<WeakRef<{ writeRunning(longerThanMs: number): unknown }>>
  /** Whether they are being written, so that no destination has time for an asynchronous write. */
  isExiting?: boolean
  /** Present beside the browser files of format 4, whose subclasses never set `overruled`. */
  browserParts?: object
  /** `runningSecrets`, as those files spell it: `J` is `lists`, and `i$` is `unsearched`. */
  L$?: { J: RunningSecrets['lists']; i$: RunningSecrets['unsearched'] }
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

/** Whether any copy has texts that no line may show. */
export const hasHiddenTexts = (): unknown =>
  shared.hiddenInErrors ||
  shared.hiddenInStrings ||
  shared.runningSecrets?.lists.size ||
  shared.runningSecrets?.unsearched.size ||
  shared.L$?.J.size

/** One of Node's modules, where the host gives it out without an import. */
export const builtIn = <Module>(name: string): Module | undefined =>
  globalThis.process?.getBuiltinModule?.(name) as Module | undefined
