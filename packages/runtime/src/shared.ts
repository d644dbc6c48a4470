import type { IClassLoggerConfig, Limits } from './config/types'
import type { Layer } from './config/layer'

/** What any copy of the runtime may know about a compiled class. */
export interface KnownClass {
  name: string
  /** Present where the class has `@LogClass`. */
  layer?: Layer
  /** The constructor's parameters, where the compiler saw them. */
  params?: string[]
  /** Whether a subclass's layer may switch on a site that is off for this class. */
  overruled?: boolean
}

interface SharedState {
  /** What `setConfig` was given. It is replaced, never changed, so its identity dates every cache. */
  config: IClassLoggerConfig
  /** While a line is built or written: the limits that apply to it. */
  writing: Limits | undefined
  lastCallId: number
  /** By prototype. */
  classes: WeakMap<object, KnownClass>
  printedErrors: WeakSet<object>
  chainedPromises: WeakMap<object, Promise<unknown>>
  warnedUncompiled?: boolean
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
