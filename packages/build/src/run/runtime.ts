// This package's copy of the runtime, as a run uses it.
import Module, { createRequire } from 'node:module'
import { runtimeCopy, runtimeFile } from './settings'

/** An event, as far as a run looks at it. */
export interface Event {
  phase: string
  level: string
  callId: number
  rootId?: number
}

/** Takes events. */
export type Sink = ((event: Event) => void) & { ended?(call: Event): void }

interface Site {
  config(layer: object): Site
  enter(receiver: unknown, args: unknown[]): unknown
}

/** As much of the runtime's entries as is used. */
interface Runtime {
  setConfig(config: object): void
  __weaveTree(name: string): { member(name: string, params: string[], line: undefined, traits: object): Site }
  tree(options: { colour: boolean }): object
  jsonSink(write: (line: string) => void): Sink
  failuresOnly(sink: Sink, options?: object): Sink
  logRequests(): void
  countBusyMethods(): void
  takeCounts(rootId: number): object | undefined
}

/** As much of the state that its copies share. */
export interface Shared {
  config: { filter?: string; enabled?: boolean; sink?: unknown; log?: unknown }
  lastCallId: number
  /** Format 4's runtime takes this from its own clock. */
  pausedMs?: Float64Array
  clock?: { now(): number; timeOrigin: number }
  soleTest?: object | undefined
}

/** One of its entries. */
export const loadRuntime = (name: string): Runtime => createRequire(__filename)(runtimeFile(name))

/** That state, once an entry is loaded. */
export const sharedState = (): Shared => Reflect.get(globalThis, Symbol.for('logweave'))

/** An ES module imports the runtime by its URL. A hook such as Babel's may still compile that to a `require`. */
export function letRequireFindRuntime(): void {
  const { import: url, require: file } = runtimeCopy(false)
  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string }
  const resolve = loader._resolveFilename
  loader._resolveFilename = function (request, ...rest) {
    return resolve.call(this, request === url ? file : request, ...rest)
  }
}
