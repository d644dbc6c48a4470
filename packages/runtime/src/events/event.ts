import { chosen, isEnd, type Output } from '../output/moment'
import type { LogEvent } from '../output/types'
import { leafText } from '../values/inspect'
import { jsonCopy } from '../values/json-copy'
import { isFunction, isObject, put } from '../values/objects'
import { fairShare } from '../values/shares'
import { CUT } from '../values/text'
import { type Rules, Walk } from '../values/walk'

/** At the top, a function or symbol is named and not dropped. */
function copyOf(walk: Walk, value: unknown): unknown {
  if (isFunction(value) || typeof value === 'symbol') value = walk.rules.depth ? leafText(value) : CUT
  return jsonCopy(walk, value, '')
}

/** A result, an error or an instance as JSON-safe data. */
export const eventValue = (rules: Rules, value: unknown): unknown => copyOf(new Walk(rules, 'event'), value)

function byName(copies: unknown[], names: string[], keepsUndefined?: boolean): Record<string, unknown> {
  const record = {}
  for (let index = 0; index < copies.length; index++) {
    const name = index < names.length ? names[index] : ''
    if (name !== '' && name[0] === '.') {
      const rest = copies.slice(index).map((item) => item ?? null)
      put(record, name.slice(3) || index, rest)
      break
    }
    if (copies[index] !== undefined || keepsUndefined) put(record, name || index, copies[index])
  }
  return record
}

const sizeOf = (copy: unknown): number => JSON.stringify(copy)?.length ?? 0

/** Cuts a copy until its JSON fits. A walk does not count escapes and markers, so once may not be enough. */
function shrink(copy: unknown, share: number, { depth }: Rules): unknown {
  for (
    let length = share, size;
    length > 0 && sizeOf(copy) > share;
    length = Math.floor((length * share) / size) - 1
  ) {
    copy = eventValue({ depth, items: Infinity, length }, copy)
    size = sizeOf(copy)
  }
  return copy
}

/** The arguments as JSON-safe data, by name or else by position. They share the limit on length. */
export function eventArguments(rules: Rules, args: unknown[], names: string[]): Record<string, unknown> {
  const { length } = rules
  const walk = new Walk(rules, 'event')
  let spent = 1
  let copies = args.slice()
  for (let index = 0; index < args.length; index++) {
    walk.room = length
    copies[index] = copyOf(walk, args[index])
    spent += length - walk.room + (names[index]?.length || 4) + 4
  }
  // `spent` is a guess that leaves out brackets and escapes, so near the limit the JSON itself is measured.
  if (spent > length / 2 && sizeOf(byName(copies, names)) > length) {
    // More than this have no room even for a marker each.
    const most = length / 12 + 8
    if (copies.length > most) copies = [...copies.slice(0, most), CUT]
    const share = fairShare(copies.map(sizeOf), sizeOf(byName(copies, names)) - length)
    copies = copies.map((copy) => shrink(copy, share, rules))
  }
  return byName(copies, names, rules.classNames !== undefined)
}

/** Writes a structured event to the sink. */
export const writeEvent: Output = (moment, sink) => {
  const { phase, value, receiver, subject, rules, fields } = moment
  const { file, line, kind } = subject
  const { include } = subject.config
  const when = isEnd(phase) ? 'end' : 'start'
  const event: LogEvent = {
    phase,
    level: moment.level,
    message: subject.messages[phase],
    className: subject.className,
    methodName: String(subject.name),
    callId: moment.callId,
  }
  moment.position?.addTo(event)
  if (chosen(include.args, when)) event.args = eventArguments(rules, moment.args, subject.argNames)
  if (include.result && value !== undefined)
    event[phase === 'done' ? 'result' : 'error'] = eventValue(rules, value)
  if (chosen(include.classInstance, when) && isObject(receiver)) event.instance = eventValue(rules, receiver)
  if (when === 'end') event.durationMs = moment.durationMs
  if (file) event.file = file
  if (line) event.line = line
  if (fields) event.fields = { ...fields }
  if (kind) event.kind = kind
  return sink!(event)
}
