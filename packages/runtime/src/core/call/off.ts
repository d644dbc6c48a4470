// A call as generated code sees it, and the one that stands in where nothing is logged.
import { ignore } from '../values/objects'
import type { CallContext } from './frames'
import type { Listener } from './promises'

/** The arguments of a call, as generated code has them. */
export type Arguments = ArrayLike<unknown>

/** One call. Generated code passes `this` and `arguments` again at the end, since a stand-in has not kept them. */
export interface Call {
  /** Present where the body is to run in a context of its own. */
  readonly context?: CallContext
  /** Whether `exit` has any work to do for this result. */
  wants(result: unknown): boolean
  /** Ends a call that returned, or waits for its promise. Gives the value to return. */
  exit(result: unknown, receiver: unknown, args: Arguments, held?: unknown): unknown
  /** Ends a call of an async function once its result has settled. Gives the value to return. */
  settle(result: unknown, receiver: unknown, args: Arguments): unknown
  /** Ends a call that threw. Gives the error to throw again. */
  fail(error: unknown, receiver: unknown, args: Arguments): unknown
  /** Passes on what an async generator returns, and tells `keep` what awaiting it gives. */
  awaited(result: unknown, keep: Listener): unknown
  /** Ends a call that succeeded, unless it has ended already. */
  done(result?: unknown): void
}

const same = (value: unknown): unknown => value

/** Stands in for every call that is not logged at all. */
export const OFF: Call = {
  wants: () => false,
  exit: same,
  settle: same,
  fail: same,
  awaited: same,
  done: ignore,
}
