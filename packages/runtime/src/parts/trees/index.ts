// Lets each call know its parent. Only code that was compiled with `callTree` links it.
import { linkPart, needPart, type Part, partNamed, shared, type WovenClass } from '../../core'
import { linkFilters } from '../filters'
import { Context } from './context'
import { Frame, frameOfCallback, running, runningParent } from './frame'
import { store, type Stored } from './store'
import { TreeClass } from './tree-class'

export { run as __weaveRun } from './tree-class'
export { store, type Stored }

declare module '../../core/call/call' {
  interface LoggedCall {
    frame?: Frame
    /** Present where the body is to run in a context of its own. */
    context?: Context
    /** Whether it is deeper than `maxDepth`. */
    isTooDeep?: boolean
  }
}

const TREES: Part = {
  plan(plan) {
    const { begin, end, config, className, site, layers } = plan
    const { owner, traits } = site
    if (!owner.run) return
    const { kind } = traits
    const declaredIn = className === owner.name ? undefined : owner.name
    const hasFields = !!(layers[1]?.fields || layers[2]?.fields)
    plan.handsDown = (isSilent) =>
      !traits.construct && (hasFields || (!isSilent && !!(plan.rules.secrets || kind)))

    plan.begin = (call) => {
      const current = store().getStore()
      let from = kind ? undefined : frameOfCallback(current, call.maker as Stored | undefined)
      if (ON_SERVER && shared.soleTest && kind !== 'test' && !running(from)) from = shared.soleTest
      const frame = (call.frame = new Frame(from, declaredIn, kind))
      const isOn = (call.isOn &&= !frame.isMuted)
      const inherited = (call.scope = frame.scope)
      // A copy of an earlier release links no part.
      if (inherited?.fields) needPart('fields')
      if (inherited && !partNamed('secrets') && inherited.hidden) needPart('secrets')
      frame.isTransparent = !isOn
      if (frame.depth > config.maxDepth!) call.isOn = !(call.isTooDeep = true)
      try {
        begin(call)
      } finally {
        frame.scope = call.scope
        // A call that is off leaves the context as it is, unless it has something to hand down.
        if (isOn || call.scope !== inherited || from !== current || kind || frame.isMuted) {
          call.context = new Context(call, frame, current)
          call.awaitsEnd = true
        }
      }
    }
    plan.end = (call) => {
      try {
        if (call.frame?.isMuted) call.isOn = false
        end(call)
      } finally {
        call.frame?.end()
      }
    }
  },
}

/** For generated code only: describes a class, or the file of a plain function, under `callTree`. */
export function __weaveTree(name: string, file?: string, params?: string[]): WovenClass {
  linkFilters()
  linkPart('trees', TREES)
  return new TreeClass(name, file, params)
}

/** The frame of a request under which nothing is logged. */
export const mutedFrame = (): Frame =>
  Object.assign(new Frame(undefined, undefined, 'request'), { isMuted: true, isTransparent: true })

/** For generated code only: the frame of the running call, as the maker of a callback. */
export const __weaveMaker = (): Stored | undefined => running(store().getStore())

/**
 * The fields of the logged call that is running, with its `rootId` and `callId`, or `{}` outside any. It needs
 * `callTree`. With `pino({ mixin: currentFields })`, the app's own lines join the tree.
 */
export function currentFields(): Record<string, unknown> {
  // An event of ours has its own, and may be written long after its call, in another's context.
  const frame = shared.writing ? undefined : shared.callContext?.getStore!()
  const parent = runningParent(frame)
  return { ...running(frame)?.scope?.fields, ...(parent && { rootId: parent.rootId, callId: parent.callId }) }
}
