// For `logweave run --failures`: once a root has called a method very often, its calls are counted and not recorded.
import { type Call, linkPart, type LoggedCall, OFF, shared, type SharedFrame } from '../../core'
import { ErrorsOnly } from '../filters'
import { store, type TreeSite } from '../trees'

/** So many calls of each method are recorded under one root. */
const MOST_RECORDED = 100

interface Tally {
  title: string
  recorded: number
  counted: number
  /** Present once it is counted. It still records a call that throws. */
  standIn: Call | undefined
}

/** By the id of each running root. */
const tallies = new Map<number, Map<TreeSite, Tally>>()

/** The id of the root whose code is running. */
function runningRoot(): number {
  const frame: SharedFrame | undefined = store().getStore() ?? shared.soleTest
  return (frame?.isEnded ? (shared.soleTest ?? frame) : frame)?.rootId ?? 0
}

/** While one root runs, each call is its own, and asking for the context would cost more than all the rest. */
let soleRoot = 0

function counterFor(site: TreeSite): () => Call | undefined {
  let rootId = 0
  let tally: Tally | undefined
  return () => {
    const running = soleRoot || runningRoot()
    if (running !== rootId || !tally) tally = tallies.get((rootId = running))?.get(site)
    if (tally?.standIn === undefined || shared.writing) return undefined
    tally.counted++
    return tally.standIn
  }
}

const findSoleRoot = (): number => (soleRoot = tallies.size === 1 ? tallies.keys().next().value! : 0)

/** Takes note of a call that is being recorded. */
function note({ plan, frame, scope, phase }: LoggedCall): void {
  const site = plan.site as TreeSite
  const { callId, rootId } = frame!
  if (callId === rootId) {
    if (phase !== 'construct') tallies.set(rootId, new Map())
    return void findSoleRoot()
  }
  const ofRoot = tallies.get(rootId)
  if (!ofRoot) return
  if (!ofRoot.has(site)) ofRoot.set(site, { title: plan.title, recorded: 0, counted: 0, standIn: undefined })
  const tally = ofRoot.get(site)!
  // A call that has thrown was not only counted.
  if (tally.standIn) return void tally.counted--
  // Only a recorded call hides its secrets in the calls below it.
  if (scope?.hidden !== frame!.outer?.scope?.hidden) tally.recorded = -Infinity
  if (++tally.recorded < MOST_RECORDED) return
  tally.standIn = phase === 'construct' ? OFF : new ErrorsOnly(plan)
  site.counter ??= counterFor(site)
}

/** Begins to count. */
export const countBusyMethods = (): void => linkPart('counting', { note })

/** Ends a root's counting. Gives how many calls of each method were only counted, if any were. */
export function takeCounts(rootId: number): Record<string, number> | undefined {
  const counts = new Map<string, number>()
  for (const { title, counted } of tallies.get(rootId)?.values() ?? [])
    if (counted > 0) counts.set(title, (counts.get(title) ?? 0) + counted)
  tallies.delete(rootId)
  findSoleRoot()
  return counts.size > 0 ? Object.fromEntries(counts) : undefined
}
