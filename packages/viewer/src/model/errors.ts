// Where errors began. Events do not say which errors are one object, so they are told by their messages.
import type { Trace } from './trace'

/** An Error, as an event has it. */
export interface ErrorCopy {
  type: string
  message: string
  stack?: unknown
}

/** Whether a value is one. */
export const isErrorCopy = (value: unknown): value is ErrorCopy =>
  typeof (value as ErrorCopy | null)?.type === 'string' && typeof (value as ErrorCopy).message === 'string'

/** Whether a call's error is that of one below it, or has that as its cause or in its message. */
function passesOn(trace: Trace, call: number, below: number): boolean {
  const [outer, inner] = [trace.calls[call].outcome, trace.calls[below].outcome]
  if (outer === inner) return true
  const [error] = trace.valueAt(inner) ?? []
  const mark = JSON.stringify(isErrorCopy(error) ? error.message || error.type : (error ?? ''))
  return !!trace.data.values[outer]?.includes(mark.replace(/^"|"$/g, ''))
}

/** The failed call below one whose error made it fail too, if there is one. */
function sourceOf(trace: Trace, call: number): number | undefined {
  const { calls } = trace
  if (trace.failures[call] < 2) return undefined
  // A framework catches the error and answers with a status, so a request's own error names no other.
  const isRequest = trace.methodOf(call)?.isRequest
  const failed = (isRequest ? trace.treeOf(call).slice(1) : trace.childrenOf(call))
    .filter((below) => trace.hasFailed(below) && calls[below].closed < calls[call].closed)
    .sort((a, b) => calls[b].closed - calls[a].closed)
  return failed.find((below) => isRequest || passesOn(trace, call, below))
}

/** Whether a call has failed with the very error of one below it. */
export function hasSameError(trace: Trace, call: number): boolean {
  const source = trace.hasFailed(call) ? sourceOf(trace, call) : undefined
  return source !== undefined && trace.calls[source].outcome === trace.calls[call].outcome
}

/** The call in which a failed call's error began. That may be itself. */
export function originOf(trace: Trace, call: number): number {
  for (let source; (source = sourceOf(trace, call)) !== undefined;) call = source
  return call
}

/** Whether an error began in a call. */
export const isOrigin = (trace: Trace, call: number): boolean =>
  trace.hasFailed(call) && sourceOf(trace, call) === undefined

/** From a failed call, where its error began. From any other, the next call in which one began. */
export function nextOrigin(trace: Trace, from: number, step: 1 | -1): number | undefined {
  if (step > 0 && trace.hasFailed(from) && !isOrigin(trace, from)) return originOf(trace, from)
  const { inOrder } = trace
  for (let distance = 1; distance <= inOrder.length; distance++) {
    const call = inOrder.at((trace.rank[from] + step * distance) % inOrder.length)!
    if (isOrigin(trace, call)) return call
  }
  return undefined
}

/** What a tree is to open on: where its root's error began, or else its last error. */
export function faultOf(trace: Trace, root: number): number | undefined {
  if (trace.failures[root] === 0) return undefined
  const last = (a: number, b: number): number => (trace.calls[b].closed > trace.calls[a].closed ? b : a)
  return originOf(
    trace,
    trace.hasFailed(root)
      ? root
      : trace
          .treeOf(root)
          .filter((call) => trace.hasFailed(call))
          .reduce(last),
  )
}
