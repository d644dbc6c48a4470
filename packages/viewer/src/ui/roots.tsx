import type { JSX } from 'preact'
import { durationOf } from '../model/duration'
import { faultOf, isFailedRoot } from '../model/errors'
import { callsIn } from '../model/folds'
import { entriesTokens, plainText, valueTokens } from '../model/tokens'
import type { Trace } from '../model/trace'
import { State } from '../page-data'
import { clockText, counted, numberText } from '../format'
import { focusMain, List, type RowView } from './list'
import type { Entry, Place } from './place'
import { Text } from './text'

/** `POST /orders` for a request, and the call as it was made for any other. */
export function titleOf(trace: Trace, root: number): string {
  const [name, args] = [trace.nameOf(root), trace.valueAt(trace.calls[root].args)]
  const url = (args?.[0] as { url?: unknown } | null | undefined)?.url
  if (trace.methodOf(root)?.kind === 'request' && typeof url === 'string')
    return `${name.replace('HTTP.', '')} ${url.slice(0, 300)}`
  return args && !name.endsWith(')') ? `${name}(${plainText(entriesTokens(args))})` : name
}

function statusOf(trace: Trace, root: number): string {
  const { status } = (trace.valueAt(trace.calls[root].outcome)?.[0] ?? {}) as { status?: unknown }
  return trace.methodOf(root)?.kind === 'request' && typeof status === 'number' ? `${status}` : ''
}

function markOf(trace: Trace, root: number): [kind: string, sign: string, meaning: string] {
  if (isFailedRoot(trace, root)) return ['failed', '✗', 'failed']
  if (trace.hasFailed(root)) return ['caught', '!', 'threw outside any test']
  if (trace.calls[root].state <= State.Unfinished) return ['unfinished', '…', 'unfinished']
  return faultOf(trace, root) === undefined
    ? ['done', '✓', 'done']
    : ['caught', '!', 'an error was caught inside']
}

function rowOf(trace: Trace, entry: Entry): RowView {
  const roots = callsIn(entry)
  const [root] = roots
  const { start, process } = trace.calls[root]
  const { beganAt, processes } = trace.data
  const [kind, sign, meaning] = markOf(trace, root)
  const fault = faultOf(trace, root)
  const error = fault === undefined ? undefined : trace.valueAt(trace.calls[fault].outcome)
  const sum = (of: (call: number) => number): number => roots.reduce((all, call) => all + of(call), 0)
  const facts = [
    start !== null && clockText(beganAt! + start),
    counted(
      sum((call) => trace.size[call]),
      'call',
    ),
    processes.length > 1 && processes[process],
  ]
  const content = (
    <>
      <span class="sign" role="img" aria-label={meaning} title={meaning}>
        {sign}
      </span>
      <span class="title">
        <Text text={roots.length > 1 ? trace.nameOf(root) : titleOf(trace, root)} />
      </span>
      <span class="status">{roots.length > 1 ? `×${numberText(roots.length)}` : statusOf(trace, root)}</span>
      <span class="facts">
        <Text text={error ? plainText(valueTokens(error)) : facts.filter(Boolean).join(' · ')} />
      </span>
      <span class="time">{durationOf(trace, roots)}</span>
    </>
  )
  return { content, class: `entry ${kind}` }
}

/** The list of roots: requests, jobs, and any call that no logged call made. */
export function Roots({ place, entries }: { place: Place; entries: Entry[] }): JSX.Element {
  return (
    <List
      id="roots"
      label="Roots"
      role="listbox"
      count={entries.length}
      rowHeight={46}
      selected={entries.indexOf(place.entry)}
      showing={entries}
      rowsOf={(first, last) => entries.slice(first, last).map((entry) => rowOf(place.trace, entry))}
      onSelect={(index) => place.openEntry(entries[index])}
      onKey={(key) => /^(Enter|ArrowRight)$/.test(key) && (focusMain(), true)}
    />
  )
}
