// Lets each call know its parent. Code that was compiled with `callTree` links it, and any other call joins that tree.
import {
  linkPart,
  type LoggedCall,
  needPart,
  partNamed,
  type Parts,
  type Plan,
  secretsSlot,
  shared,
  type SharedFrame,
  type Slot,
  type WovenClass,
} from '../../core'
import { now } from '../clock'
import { Context } from './context'
import { Frame, frameOfCallback, runningFrame, runningParent } from './frame'
import { store } from './store'
import { TreeClass } from './tree-class'

export type { TreeSite } from './tree-site'
export { store }

class Trees implements Slot<'trees'> {
  /** Whether the body can run in a context: its file was compiled with `callTree`. */
  private readonly hasContext: boolean
  private readonly declaredIn: string | undefined
  private readonly counting = partNamed('counting')

  constructor(private readonly plan: Plan) {
    const { owner } = plan.site
    this.hasContext = !!owner.capture
    this.declaredIn = plan.className === owner.name ? undefined : owner.name
  }

  handsDown(args: unknown): boolean {
    const { layers, site, rules, leastRank } = this.plan
    if (!this.hasContext) return false
    if (layers[1]?.fields || layers[2]?.fields || (site.traits.kind && leastRank < Infinity)) return true
    // A secret that a call returns stays hidden until its root ends, so there has to be a root.
    return !!rules.secrets && (!args || !runningFrame(store().getStore()))
  }

  enter(call: LoggedCall): void {
    const { plan } = this
    const { kind } = plan.site.traits
    // A recording tells the time of logging from the program's own.
    if (plan.config.sink && call.isOn) call.loggedFrom = now()
    const current = store().getStore()
    let from = kind ? undefined : frameOfCallback(current, call.maker as SharedFrame | undefined)
    if (shared.soleTest && kind !== 'test' && !runningFrame(from)) from = shared.soleTest
    if (!this.hasContext && !runningFrame(from)) return

    const frame = (call.frame = new Frame(from, this.declaredIn, kind, plan.leastRank < Infinity))
    call.scope = frame.scope
    frame.isTransparent = !(call.isOn &&= !frame.isMuted)
    if (frame.depth > plan.config.maxDepth!) call.isOn = !(call.isTooDeep = true)
    if (this.hasContext) call.context = new Context(call, frame, current, from === current)
    // The call above may be one of another release, whose parts are not ours.
    if (frame.scope?.fields) needPart('fields')
    if (frame.scope) secretsSlot(plan)
  }

  entered(call: LoggedCall): void {
    if (call.loggedFrom !== undefined) call.frame?.chargeParent(call.time! - call.loggedFrom)
    const context = call.context as Context | undefined
    if (!context) return
    const { frame } = context
    if (call.isOn) this.counting?.note(call)
    const isRoot = !frame.outer && !!(this.plan.rules.secrets || frame.kind)
    // A call that is off leaves the context as it is, unless it has something to hand down.
    if (!frame.isTransparent || call.scope !== frame.scope || !context.isInPlace || isRoot || frame.isMuted)
      call.awaitsEnd = true
    else call.context = undefined
    frame.scope = call.scope
  }

  leave({ frame, isOn, time }: LoggedCall): void {
    frame?.end()
    if (this.plan.config.sink && isOn && frame?.parentId !== undefined) frame.chargeParent(now() - time!)
  }
}

const TREES: Parts['trees'] = { slotFor: (plan) => new Trees(plan) }

/** For generated code only: describes a class, or the file of a plain function, under `callTree`. */
export function __weaveTree(
  name: string,
  file?: string,
  params?: string[],
  find?: () => unknown,
): WovenClass {
  linkPart('trees', TREES)
  linkLibraryTrees()
  return new TreeClass(name, file, params, find)
}

/** Lets a library that was built with `callTree` have trees. What shows trees calls this, since the app may make none. */
export const linkLibraryTrees = (): void =>
  linkPart('libraryTrees', { weave: __weaveTree, maker: __weaveMaker })

/** For generated code of formats 2 and 3: runs a call's body in its context. A call that is off has none. */
export const __weaveRun = (
  call: object,
  body: (...args: unknown[]) => unknown,
  ...args: unknown[]
): unknown =>
  (call as LoggedCall).context ? (call as LoggedCall).context!.run(body, ...args) : body(...args)

/** The frame of a request under which nothing is logged. */
export const mutedFrame = (): Frame =>
  Object.assign(new Frame(undefined, undefined, 'request', true), { isMuted: true, isTransparent: true })

/** For generated code only: the frame of the running call, as the maker of a callback. */
export const __weaveMaker = (): SharedFrame | undefined => runningFrame(store().getStore())

/**
 * The fields of the logged call that is running, with its `rootId` and `callId`, or `{}` outside any. It needs
 * `callTree`. With `pino({ mixin: currentFields })`, the app's own lines join the tree.
 */
export function currentFields(): Record<string, unknown> {
  // An event of ours has its own, and may be written long after its call, in another's context.
  const frame = shared.writing ? undefined : shared.callContext?.getStore!()
  const parent = runningParent(frame)
  if (parent) parent.ownLines = (parent.ownLines ?? 0) + 1
  return {
    ...runningFrame(frame)?.scope?.fields,
    ...(parent && { rootId: parent.rootId, callId: parent.callId }),
  }
}
