// For `logweave run --failures`: once a root has called a method very often, its calls are counted and not recorded.
import { type Call, linkPart, type LoggedCall, OFF, type Plan, shared, type SharedFrame } from '../../core'
import { ErrorsOnly } from '../filters'
import { store, type TreeSite } from '../trees'
import { CountedCall, silenced } from './counted-call'

/** So many calls of each method are recorded under one root. */
const MOST_RECORDED = 100

interface Tally {
  title: string
  recorded: number
  counted: number
  /** Present once it is counted. It still records a call that throws. */
  standIn: Call | undefined
  /** Whether a recorded call had secrets of its own. */
  hadSecrets: boolean
  /** The plan of a counted call that may have some. A construction hands none down. */
  plan: Plan | undefined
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

/** Whether a call's `redact` is not that of a plan, by its receiver's class or a later `setConfig`. */
const hasOtherSecretNames = ({ site, layers, rules }: Plan, receiver: unknown): boolean =>
  (shared.hasClassConfig || layers[0] !== shared.config) &&
  (site as TreeSite).planFor(receiver, shared.config)?.rules.secrets !== rules.secrets

function counterFor(site: TreeSite): TreeSite['counter'] {
  let rootId = 0
  let tally: Tally | undefined
  return (receiver, args, maker) => {
    const running = soleRoot || runningRoot()
    if (running !== rootId || !tally) tally = tallies.get((rootId = running))?.get(site)
    if (tally?.standIn === undefined || shared.writing) return undefined
    tally.counted++
    const { plan, standIn } = tally
    if (plan && hasOtherSecretNames(plan, receiver)) return undefined
    return plan?.secrets?.handsDown(args) ? new CountedCall(plan, 'start', receiver, args, maker) : standIn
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
  if (!ofRoot.has(site))
    ofRoot.set(site, {
      title: plan.title,
      recorded: 0,
      counted: 0,
      standIn: undefined,
      hadSecrets: false,
      plan: undefined,
    })
  const tally = ofRoot.get(site)!
  // A call that has thrown, or has other secret names, was not only counted.
  if (tally.standIn) return void tally.counted--
  tally.hadSecrets ||= scope?.hidden !== frame!.outer?.scope?.hidden
  if (++tally.recorded < MOST_RECORDED) return
  tally.standIn = phase === 'construct' ? OFF : new ErrorsOnly(plan)
  // With no arguments, only its result can be a secret. That stays hidden until the root ends, which takes a frame.
  if (phase !== 'construct') tally.plan = silenced(plan, tally.hadSecrets || !!plan.secrets?.handsDown([]))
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
