import { isErrorCopy } from '../marks'
import { getOrAdd } from '../maps'
import { NONE, type Note, State, type Stored } from '../page-data'
import { errorTokens, plainText, valueTokens } from './tokens'
import type { Trace } from './trace'

/** One place that has the text. */
export interface Match {
  item: number | Note
  where: string
  /** The value that holds it, or `NONE` for a name. */
  value: number
  order: number
}

/** Finds a text, also as JSON would have written it. A capital in it makes the case count. It takes linear time. */
export function patternFor(query: string, flags = ''): RegExp {
  const forms = new Set([query, JSON.stringify(query).slice(1, -1)])
  const source = [...forms].map((form) => form.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')
  return RegExp(source, query === query.toLowerCase() ? `${flags}i` : flags)
}

/** A value as the page shows it: as a row has it, and for an error also as the details do. */
function shownText(stored: Stored): string {
  const isError = isErrorCopy(stored[0], stored[1]?.[''])
  return plainText([...valueTokens(stored, Infinity), ...(isError ? errorTokens(stored) : [])])
}

const shownTexts = new WeakMap<Trace, string[]>()

function textsOf(trace: Trace): string[] {
  return getOrAdd(shownTexts, trace, () =>
    trace.data.values.map((_text, index) => shownText(trace.valueAt(index)!)),
  )
}

/** Each call or line that has a text, in the order in which the text appeared. So the first is where a value came from. */
export function search(trace: Trace, query: string): Match[] {
  const { methods, notes } = trace.data
  const pattern = patternFor(query)
  const inValue = textsOf(trace).map((text) => pattern.test(text))
  const inName = methods.map(({ name, file = '' }) => pattern.test(name) || pattern.test(file))
  const has = (value: number): boolean => value !== NONE && inValue[value]
  const matches: Match[] = []
  trace.calls.forEach(({ method, parent, state, args, outcome, instance, fields, opened, closed }, item) => {
    if (method !== NONE && inName[method]) matches.push({ item, where: 'name', value: NONE, order: opened })
    else if (has(args)) matches.push({ item, where: 'arguments', value: args, order: opened })
    // Every call below inherits them.
    else if (has(fields) && trace.calls[parent]?.fields !== fields)
      matches.push({ item, where: 'fields', value: fields, order: opened })
    else if (has(instance)) matches.push({ item, where: 'this', value: instance, order: opened })
    else if (has(outcome))
      matches.push({
        item,
        where: state === State.Failed ? 'error' : 'result',
        value: outcome,
        order: closed,
      })
  })
  for (const note of notes) {
    const value = [note.message, note.data].find(has)
    if (value !== undefined) matches.push({ item: note, where: 'line', value, order: note.order })
  }
  return matches.sort((a, b) => a.order - b.order)
}

/** The part of a value's text around a match. */
export function excerptOf(trace: Trace, { value }: Match, query: string): string {
  const text = textsOf(trace)[value] ?? ''
  const from = Math.max(text.search(patternFor(query)) - 12, 0)
  return (from > 0 ? '…' : '') + text.slice(from, from + 80)
}

/** Whether a limit has cut any value of the log, so that a text may have been there and still not be found. */
export const hasCutValues = (trace: Trace): boolean => trace.data.values.some((text) => text.includes('…"'))
