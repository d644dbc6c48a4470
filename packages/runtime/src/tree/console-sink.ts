// Writes each root as a group of a browser's console, once it has ended.
import { type LogEvent, type SilentEnd, type Sink, titleOf } from '../core'
import { linkMarks } from '../parts/events'
import { linkLibraryTrees } from '../parts/trees'
import { durationText } from './formatter'
import { revive } from './revive'

/** One call: its first event, the calls below it, and its end. */
interface HeldCall {
  first: LogEvent
  children: HeldCall[]
  end?: LogEvent
  /** The same for every call of a tree. */
  tree: { ids: number[]; dropped: number; running: Set<number> }
}

/** Calls that never end must not pile up, and nobody unfolds more than this. */
const MOST_CALLS = 10_000

const nameOf = ({ phase, className, methodName, declaredIn }: LogEvent): string =>
  phase === 'construct'
    ? `new ${className}`
    : titleOf(className, methodName) + (declaredIn ? `@${declaredIn}` : '')

/** A console's arguments. The format is ours alone, so a `%` in a name or a value stays text. */
function headOf({ first, end }: HeldCall): unknown[] {
  const { args, argNames } = revive(first)
  const parts: [format: string, ...values: unknown[]][] = args.map((arg, index) => [
    `${index ? ', ' : ''}%s%o`,
    argNames[index] && `${argNames[index]}: `,
    arg,
  ])
  parts.unshift(['%s(', (end?.phase === 'error' ? '✗ ' : '') + nameOf(first)])
  parts.push([')'])
  if (end && ('result' in end || 'error' in end))
    parts.push([end.phase === 'error' ? ' threw %o' : ' → %o', revive(end).outcome])
  if (first.fields && !first.depth) parts.push([' %o', first.fields])
  parts.push(['%s', end ? durationText(end.durationMs) : first.phase === 'start' ? ' (unfinished)' : ''])
  return [parts.map(([format]) => format).join(''), ...parts.flatMap(([, ...values]) => values)]
}

function writeTree(root: HeldCall): void {
  // A tree can be as deep as the program's stack was. `undefined` closes a group.
  for (const pending: (HeldCall | undefined)[] = [root]; pending.length > 0;) {
    const call = pending.pop()
    if (!call) console.groupEnd?.()
    else if (call !== root && call.children.length === 0) console.log(...headOf(call))
    else {
      const open = call.end?.phase === 'error' ? console.group : console.groupCollapsed
      ;(open ?? console.log)(...headOf(call))
      if (call === root && root.tree.dropped > 0)
        console.log('%s', `${root.tree.dropped} calls are left out.`)
      pending.push(undefined)
      for (let index = call.children.length - 1; index >= 0; index--) pending.push(call.children[index])
    }
  }
}

/** A sink that writes each root as a console group once its calls have ended: collapsed if it succeeded, and open if it failed. */
export function consoleSink(): Sink {
  linkMarks()
  linkLibraryTrees()
  /** The calls of the trees that are running, by id, oldest first. */
  const calls = new Map<number, HeldCall>()

  function finish(root: HeldCall): void {
    for (const id of root.tree.ids) calls.delete(id)
    writeTree(root)
  }

  function begin(event: LogEvent): HeldCall | undefined {
    const parent = calls.get(event.parentId!) ?? calls.get(event.rootId!)
    // A failure is kept however large its tree is.
    if (parent && parent.tree.ids.length >= MOST_CALLS && event.phase !== 'error')
      return void (parent.tree.dropped += Number(event.phase !== 'done'))
    if (!parent && calls.size > MOST_CALLS * 2) finish(calls.values().next().value!)
    const call: HeldCall = {
      first: event,
      children: [],
      tree: parent?.tree ?? { ids: [], dropped: 0, running: new Set() },
    }
    parent?.children.push(call)
    call.tree.ids.push(event.callId)
    calls.set(event.callId, call)
    if (event.phase === 'start') call.tree.running.add(event.callId)
    // With no start events, the calls below this one came first and were written by themselves.
    return call
  }

  function close({ callId }: SilentEnd | LogEvent): void {
    const tree = calls.get(callId)?.tree
    tree?.running.delete(callId)
    // A root that is synchronous ends before an async call that it has made.
    if (tree?.running.size === 0) finish(calls.get(tree.ids[0])!)
  }

  function sink(event: LogEvent): void {
    const call = calls.get(event.callId) ?? begin(event)
    if (!call || event.phase === 'start') return
    if (event.phase !== 'construct') call.end = event
    close(event)
  }
  return Object.assign(sink, { ended: close })
}
