// What failed, where that began, and what became of each other error. The page and the terminal only draw this.
import { remembered } from '../maps'
import { State } from '../page-data'
import { Match, matchAmong, withCauses } from './same-error'
import type { Trace } from './trace'

/**
 * What became of a failed call's error: it made its root fail, or a call above caught it. The call above may also have
 * no end in the log, or have ended before the error came.
 */
export type Fate = 'fatal' | 'caught' | 'unfinished' | 'late'

const errorOf = (trace: Trace, call: number): unknown => trace.valueAt(trace.calls[call].outcome)?.[0]

/** A call that was only counted is recorded as it throws: with no calls below it, and right after the one that it let fail. */
function innermost(trace: Trace, latestFirst: number[], call: number): number {
  const { calls } = trace
  const wasCounted = (each: number): boolean =>
    trace.size[each] === 1 && calls[each].closed === calls[each].opened + 1
  if (!trace.data.counted[trace.rootOf[call]]) return call
  for (const before of latestFirst.slice(latestFirst.indexOf(call) + 1)) {
    if (
      !wasCounted(call) ||
      calls[before].closed !== calls[call].opened - 1 ||
      calls[before].outcome !== calls[call].outcome
    )
      break
    call = before
  }
  return call
}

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
    if (match === Match.Exactly) return innermost(trace, earlier, below)
    if (match) likely ??= below
  }
  return likely
}

function findSource(trace: Trace, call: number): number | undefined {
  if (trace.failures[call] < 2) return undefined
  const kind = trace.methodOf(call)?.kind
  const direct = throwerAmong(trace, call, trace.childrenOf(call))
  // An error can also come up as a value, as through `next(error)` or `done(error)`. Searching below every call would
  // take quadratic time.
  const maySearch = kind !== undefined || trace.isRoot(call)
  return direct ?? (maySearch ? throwerAmong(trace, call, trace.treeOf(call).slice(1)) : undefined)
}

const knownSource = remembered(findSource)

/** The failed call below one whose error made it fail too, if there is one. */
export function sourceOf(trace: Trace, call: number): number | undefined {
  return trace.hasFailed(call) ? knownSource(trace, call) : undefined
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

function findFatal(trace: Trace, root: number): Set<number> {
  const way = wayToOrigin(trace, root)
  const { outcome, closed } = trace.calls[way.at(-1)!]
  const hasPassedIt = (each: number): boolean =>
    trace.hasFailed(each) && trace.calls[each].outcome === outcome && trace.calls[each].closed > closed
  return new Set([...way, ...(trace.data.counted[root] ? trace.treeOf(root).filter(hasPassedIt) : [])])
}

const fatalCalls = remembered(findFatal)

/** Whether a call is on the way from a failed root to where its error began, or has let that very error pass. */
function isFatal(trace: Trace, root: number, call: number): boolean {
  return trace.hasFailed(root) && fatalCalls(trace, root).has(call)
}

/** Of the calls below a root that failed before it ended, the one in which the last error began. */
function lastErrorIn(trace: Trace, root: number): number | undefined {
  const { calls } = trace
  const end = calls[root].state > State.Unfinished ? calls[root].closed : Infinity
  const failed = trace.treeOf(root).filter((call) => call !== root && trace.hasFailed(call))
  const inTime = failed.filter((call) => calls[call].closed < end)
  const last = (trace.hasFailed(root) ? inTime : failed).reduce<number | undefined>(
    (a, b) => (a === undefined || calls[b].closed > calls[a].closed ? b : a),
    undefined,
  )
  return last === undefined ? undefined : originOf(trace, last)
}

/** A call to look at, and what is known of it. */
export interface Lead {
  call: number
  /** `began here` is a fact. `last error before the 503` says no more than it does. */
  label: string
  isSure: boolean
}

function findLead(trace: Trace, root: number): Lead | undefined {
  const blamed = blameOf(trace, root)
  if (blamed !== undefined) return { call: blamed, label: 'began here', isSure: true }
  const call = trace.hasFailed(root) ? lastErrorIn(trace, root) : undefined
  const { status } = (errorOf(trace, root) ?? {}) as { status?: unknown }
  const what = trace.methodOf(root)?.kind === 'request' && typeof status === 'number' ? status : 'failure'
  return call === undefined ? undefined : { call, label: `last error before the ${what}`, isSure: false }
}

/** That call, for a failed root. Where no logged call has thrown anything, there is none. */
export const leadOf: (trace: Trace, root: number) => Lead | undefined = remembered(findLead)

/** What became of a failed call's error. */
export function fateOf(trace: Trace, call: number): Fate {
  const { calls } = trace
  const root = trace.rootOf[call]
  if (call === root || isFatal(trace, root, call)) return 'fatal'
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

/** Of the roots that have not failed: the slowest, and those that never ended. */
export function otherRoots(trace: Trace): { slowest: number[]; unfinished: number[] } {
  const { calls } = trace
  const others = trace.roots.filter((root) => !isFailedRoot(trace, root))
  return {
    slowest: others
      .filter((root) => calls[root].duration !== null)
      .sort((a, b) => calls[b].duration! - calls[a].duration!),
    unfinished: others.filter((root) => calls[root].state === State.Unfinished),
  }
}

/** Where no root has failed and the run has all the same: those that threw outside any test, or never ended. */
export const rootsToExplain = (trace: Trace): number[] =>
  trace.roots.filter((root) => trace.hasFailed(root) || trace.calls[root].state === State.Unfinished)

/** What a tree is to open on: the lead of a failed root, or else its last error. A test that passed has none. */
export function faultOf(trace: Trace, root: number): number | undefined {
  if (trace.hasFailed(root)) return leadOf(trace, root)?.call ?? root
  const hasPassed = trace.methodOf(root)?.kind === 'test' && trace.calls[root].state === State.Done
  return trace.failures[root] === 0 || hasPassed ? undefined : lastErrorIn(trace, root)
}

/** The next call in which an error began. Those that made a root fail come first, and from a call above one, that one. */
export function nextOrigin(trace: Trace, from: number, step: 1 | -1): number | undefined {
  const fatal = failedRoots(trace).map((root) => faultOf(trace, root)!)
  const stops = [...new Set([...fatal, ...trace.inOrder.filter((call) => isOrigin(trace, call))])]
  const at = stops.indexOf(from)
  if (at >= 0) return stops.at((at + step) % stops.length)
  if (step < 0) return stops.at(-1)
  return trace.hasFailed(from) ? originOf(trace, from) : (faultOf(trace, trace.rootOf[from]) ?? stops[0])
}
