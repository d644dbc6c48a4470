// Writes an ordinary event as JSON. What is the same for every call of a member is written once.
import { toJson } from '../json'
import { hasOwn, isObject, type LogEvent } from '../core'
import { hasUnlisted } from './unlisted'

type Constants = Pick<LogEvent, 'phase' | 'level' | 'message' | 'className' | 'methodName' | 'file' | 'line'>

/** The text before the values that differ from call to call, and the text after them. */
interface Frame extends Constants {
  before: string
  after: string
}

/** Names can be computed, so a program can make up any number of them. */
const MOST_FRAMES = 10_000

const isSame = (a: Constants, b: Constants): boolean =>
  a.phase === b.phase &&
  a.level === b.level &&
  a.className === b.className &&
  a.methodName === b.methodName &&
  a.file === b.file &&
  a.line === b.line

/** A record's fields after one character, and with no closing brace. `join` gives a flat string. */
function fieldsText(first: string, record: object): string {
  const text = toJson(record).slice(1, -1)
  return text && [first, text].join('')
}

function field(label: string, value: unknown): string {
  const text = typeof value === 'number' && isFinite(value) ? `${value}` : toJson(value)
  return text === undefined ? '' : label + text
}

/** The fields that differ from call to call, or nothing where the event has any but these. */
function valuesText(event: LogEvent): string | undefined {
  let text = ''
  for (const key in event) {
    // prettier-ignore
    switch (key) {
      case 'phase': case 'level': case 'message': case 'className': case 'methodName': case 'file': case 'line': break
      case 'callId': text += field(',"callId":', event.callId); break
      case 'args': text += field(',"args":', event.args); break
      case 'result': text += field(',"result":', event.result); break
      case 'durationMs': text += field(',"durationMs":', event.durationMs); break
      case 'parentId': text += field(',"parentId":', event.parentId); break
      case 'rootId': text += field(',"rootId":', event.rootId); break
      case 'depth': text += field(',"depth":', event.depth); break
      default: if (hasOwn(event, key)) return undefined
    }
  }
  return text
}

/**
 * Makes a function that gives an event's JSON with no closing brace, or nothing for an event that is not ordinary.
 * `headOf` picks the constants that come first, and `first` stands in place of the opening brace.
 */
export function eventWriter(
  headOf: (event: Constants) => object,
  first: '{' | ',',
): (event: LogEvent) => string | undefined {
  const framesByMessage = new Map<string, Frame[]>()
  let count = 0

  function learn({ phase, level, message, className, methodName, file, line }: LogEvent): Frame | undefined {
    const constants = { phase, level, message, className, methodName, file, line }
    // An earlier sink may have put anything there.
    if (typeof phase !== 'string' || Object.values(constants).some(isObject)) return undefined
    if (count++ === MOST_FRAMES) {
      framesByMessage.clear()
      count = 0
    }
    const frame = {
      ...constants,
      before: fieldsText(first, headOf(constants)),
      after: fieldsText(',', { file, line }),
    }
    framesByMessage.set(message, [frame, ...(framesByMessage.get(message) ?? []).slice(0, 20)])
    return frame
  }

  function frameOf(event: LogEvent): Frame | undefined {
    for (const frame of framesByMessage.get(event.message) ?? []) if (isSame(frame, event)) return frame
    return learn(event)
  }

  return (event) => {
    const isOrdinary = event.error === undefined && event.fields === undefined && !hasUnlisted(event)
    const frame = isOrdinary ? frameOf(event) : undefined
    const values = frame && valuesText(event)
    return values === undefined ? undefined : frame!.before + values + frame!.after
  }
}
