// What one row of a tree says.
import type { JSX } from 'preact'
import { isErrorCopy } from '../marks'
import { durationOf } from '../model/duration'
import { fateOf, hasSameError, leadOf } from '../model/errors'
import type { Fold } from '../model/folds'
import { isFold, type Item } from '../model/outline'
import type { Span } from '../model/spans'
import { entriesTokens, valueTokens } from '../model/tokens'
import type { Trace } from '../model/trace'
import { type Note, State } from '../page-data'
import { counted, numberText } from '../format'
import { Text, Tokens } from './text'

const STATES = ['missing', 'unfinished', 'done', 'failed', 'constructed']

/** The class of an item's row. */
export const classOf = (trace: Trace, item: Item): string =>
  typeof item === 'number' ? STATES[trace.calls[item].state] : isFold(item) ? 'fold' : 'note'

function Outcome({ trace, call }: { trace: Trace; call: number }): JSX.Element | null {
  const { state, outcome } = trace.calls[call]
  const value = trace.valueAt(outcome)
  if (state === State.Missing) return <span class="tag">not in the log</span>
  if (state === State.Unfinished) return <span class="tag">unfinished</span>
  if (!value && state !== State.Failed) return null
  // The row below has the message, so here the room goes to the arguments.
  if (value && isErrorCopy(value[0], value[1]?.['']) && hasSameError(trace, call))
    return (
      <span class="outcome short">
        ✗ <Text text={value[0].type} />
      </span>
    )
  return (
    <span class="outcome">
      <span class="arrow">{state === State.Failed ? '✗ ' : '→ '}</span>
      {value && <Tokens tokens={valueTokens(value)} />}
    </span>
  )
}

function FateTag({ trace, call }: { trace: Trace; call: number }): JSX.Element | null {
  const lead = leadOf(trace, trace.rootOf[call])
  if (lead?.call === call) return <span class={`tag ${lead.isSure ? 'origin' : 'caught'}`}>{lead.label}</span>
  return fateOf(trace, call) === 'caught' ? <span class="tag caught">caught</span> : null
}

function CallText({
  trace,
  call,
  isOpen,
}: {
  trace: Trace
  call: number
  isOpen: boolean | undefined
}): JSX.Element {
  const args = trace.valueAt(trace.calls[call].args)
  const hidden = isOpen === false && !trace.hasFailed(call) ? trace.failures[call] : 0
  return (
    <>
      <span class="name">
        <Text text={trace.nameOf(call)} />
      </span>
      {trace.calls[call].state !== State.Missing && trace.methodOf(call)?.kind !== 'test' && (
        <span class="args">({args ? <Tokens tokens={entriesTokens(args)} /> : '…'})</span>
      )}
      <Outcome trace={trace} call={call} />
      {trace.hasFailed(call) && <FateTag trace={trace} call={call} />}
      {hidden > 0 && <span class="tag caught">{counted(hidden, 'failure')} inside</span>}
    </>
  )
}

/** `Stock.reserve, pricing.total` */
export const foldName = (trace: Trace, { calls, period }: Fold): string =>
  [...new Set(calls.slice(0, period).map((call) => trace.nameOf(call)))].join(', ')

function NoteText({ trace, note }: { trace: Trace; note: Note }): JSX.Element {
  const data = trace.valueAt(note.data)
  return (
    <>
      <span class={`tag level ${/^(error|fatal)/i.test(note.level) ? 'origin' : ''}`}>
        <Text text={note.level.slice(0, 12) || 'log'} />
      </span>
      <span class="message">
        <Text text={String(trace.valueAt(note.message)?.[0]).slice(0, 400)} />
      </span>
      {data && (
        <span class="args">
          <Tokens tokens={entriesTokens(data)} />
        </span>
      )}
    </>
  )
}

/** The name and the values. */
export function RowText({
  trace,
  item,
  isOpen,
}: {
  trace: Trace
  item: Item
  isOpen: boolean | undefined
}): JSX.Element {
  if (typeof item === 'number') return <CallText trace={trace} call={item} isOpen={isOpen} />
  if (!isFold(item)) return <NoteText trace={trace} note={item} />
  return (
    <>
      <span class="name">
        <Text text={foldName(trace, item)} />
      </span>
      <span class="tag count">×{numberText(item.calls.length / item.period)}</span>
    </>
  )
}

/** Of a long fold, the bars of only so many calls are drawn apart. */
const MOST_BARS = 30

function barsOf({ times: { begin, end }, calls }: Trace, item: Item, last: number): Span[] {
  if (typeof item === 'number')
    return [[begin[item], calls[item].state === State.Unfinished ? last : end[item]]]
  if (!isFold(item)) return item.time === null ? [] : [[item.time, item.time]]
  if (item.calls.length <= MOST_BARS) return item.calls.map((call) => [begin[call], end[call]])
  return [[begin[item.calls[0]], item.calls.reduce((latest, call) => Math.max(latest, end[call]), -Infinity)]]
}

/** The duration, and the bar in the waterfall. */
export function RowTime({
  trace,
  item,
  span: [first, last],
}: {
  trace: Trace
  item: Item
  span: Span
}): JSX.Element {
  const percent = (time: number): number =>
    Math.min(Math.max(((time - first) / (last - first || 1)) * 100, 0), 100)
  return (
    <>
      <span class="time">
        {durationOf(trace, typeof item === 'number' ? [item] : isFold(item) ? item.calls : [])}
      </span>
      <span class="track">
        {barsOf(trace, item, last).map(([from, to]) => (
          <span class="bar" style={{ left: `${percent(from)}%`, width: `${percent(to) - percent(from)}%` }} />
        ))}
      </span>
    </>
  )
}
