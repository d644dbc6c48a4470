// What failed, where that began, and what became of each other error. The page and the terminal only draw this.
import { State } from '../page-data'
import { Match, matchAmong, withCauses } from './same-error'
import type { Trace } from './trace'

/**
 * What became of a failed call's error: it made its root fail, or a call above caught it. The call above may also have
 * no end in the log, or have ended before the error came.
 */
export type Fate = 'fatal' | 'caught' | 'unfinished' | 'late'

const errorOf = (trace: Trace, call: number): unknown => trace.valueAt(trace.calls[call].outcome)?.[0]

/** Of some failed calls, the last that threw a call's error or a cause of it. An exact match goes first. */
function throwerAmong(trace: Trace, call: number, candidates: number[]): number | undefined {
  const { calls } = trace
  const earlier = candidates
    .filter((below) => trace.hasFailed(below) && calls[below].closed < calls[call].closed)
    .sort((a, b) => calls[b].closed - calls[a].closed)
  const causes = earlier.length > 0 ? withCauses(errorOf(trace, call)) : []
  let likely: number | undefined
  for (const below of earlier) {
    const match =
      calls[below].outcome === calls[call].outcome ? Match.Exactly : matchAmong(causes, errorOf(trace, below))
    if (match === Match.Exactly) return below
    if (match) likely ??= below
  }
  return likely
}

/**
 * Where a framework has answered with a status and named no error: the last call that failed, unless the call that
 * caught its error went on with other calls.
 */
function likelyCauseOfStatus(trace: Trace, request: number): number | undefined {
  const { calls } = trace
  const failed = trace
    .treeOf(request)
    .filter((call) => trace.hasFailed(call) && calls[call].closed < calls[request].closed)
  const last = failed.reduce((a, b) => (calls[b].closed > calls[a].closed ? b : a), failed[0])
  if (last === undefined) return undefined
  const { parent, closed } = calls[last]
  return parent === request || trace.childrenOf(parent).every((call) => calls[call].opened < closed)
    ? last
    : undefined
}

function findSource(trace: Trace, call: number): number | undefined {
  if (trace.failures[call] < 2) return undefined
  const kind = trace.methodOf(call)?.kind
  if (kind === 'request' && withCauses(errorOf(trace, call)).length === 1)
    return likelyCauseOfStatus(trace, call)
  const direct = throwerAmong(trace, call, trace.childrenOf(call))
  // An error can also come up as a value, as through `next(error)` or `done(error)`. Searching below every call would
  // take quadratic time.
  const maySearch = kind !== undefined || trace.isRoot(call)
  return direct ?? (maySearch ? throwerAmong(trace, call, trace.treeOf(call).slice(1)) : undefined)
}

const sources = new WeakMap<Trace, Map<number, number | undefined>>()

/** The failed call below one whose error made it fail too, if there is one. */
export function sourceOf(trace: Trace, call: number): number | undefined {
  if (!trace.hasFailed(call)) return undefined
  if (!sources.has(trace)) sources.set(trace, new Map())
  const known = sources.get(trace)!
  if (!known.has(call)) known.set(call, findSource(trace, call))
  return known.get(call)
}

/** Whether a call has failed with the very error of one below it. */
export function hasSameError(trace: Trace, call: number): boolean {
  const source = sourceOf(trace, call)
  return source !== undefined && trace.calls[source].outcome === trace.calls[call].outcome
}

/** From a failed call down to the one in which its error began. */
export function wayToOrigin(trace: Trace, call: number): number[] {
  const way = [call]
  for (let source; (source = sourceOf(trace, way.at(-1)!)) !== undefined;) way.push(source)
  return way
}

const originOf = (trace: Trace, call: number): number => wayToOrigin(trace, call).at(-1)!

/** Whether an error began in a call. */
const isOrigin = (trace: Trace, call: number): boolean =>
  trace.hasFailed(call) && sourceOf(trace, call) === undefined

/** The logged call in which a root's failure began. A test or a request whose error no such call threw has none. */
export function blameOf(trace: Trace, root: number): number | undefined {
  const origin = trace.hasFailed(root) ? originOf(trace, root) : undefined
  return origin !== undefined && trace.methodOf(origin)?.kind === undefined ? origin : undefined
}

/** What became of a failed call's error. */
export function fateOf(trace: Trace, call: number): Fate {
  const { calls } = trace
  const [root] = trace.pathTo(call)
  if (call === root || (trace.hasFailed(root) && wayToOrigin(trace, root).includes(call))) return 'fatal'
  let top = call
  while (calls[top].parent !== root && sourceOf(trace, calls[top].parent) === top) top = calls[top].parent
  const { state, closed } = calls[calls[top].parent]
  if (state === State.Unfinished || state === State.Missing) return 'unfinished'
  return closed < calls[top].closed ? 'late' : 'caught'
}

/** Whether a call ended only after its test had, as one does that the test timed out on. */
export const outlivesTest = (trace: Trace, call: number, root: number): boolean =>
  trace.methodOf(root)?.kind === 'test' &&
  trace.hasFailed(root) &&
  trace.calls[call].closed > trace.calls[root].closed

/** Whether a root counts as failed. In a run of tests the runner decides, so only a test can. */
export const isFailedRoot = (trace: Trace, root: number): boolean =>
  trace.hasFailed(root) && (!trace.hasTests || trace.methodOf(root)?.kind === 'test')

/** Those roots. */
export const failedRoots = (trace: Trace): number[] => trace.roots.filter((root) => isFailedRoot(trace, root))

/** Where no root has failed and the run has all the same: those that threw outside any test, or never ended. */
export const rootsToExplain = (trace: Trace): number[] =>
  trace.roots.filter((root) => trace.hasFailed(root) || trace.calls[root].state === State.Unfinished)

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

/** What a tree is to open on: where its root's error began, or else its last error. A test that passed has none. */
export function faultOf(trace: Trace, root: number): number | undefined {
  if (trace.hasFailed(root)) return originOf(trace, root)
  const hasPassed = trace.methodOf(root)?.kind === 'test' && trace.calls[root].state === State.Done
  if (trace.failures[root] === 0 || hasPassed) return undefined
  const last = (a: number, b: number): number => (trace.calls[b].closed > trace.calls[a].closed ? b : a)
  const failed = trace.treeOf(root).filter((call) => trace.hasFailed(call))
  return originOf(trace, failed.reduce(last))
}
