// Values as coloured pieces of text, as JavaScript would write them: on one line for a row, or in full.
import {
  droppedKeys,
  inCallOrder,
  isErrorCopy,
  isMarker,
  keysWith,
  argumentName,
  markedText,
  pointerTo,
} from '../marks'
import type { Stored } from '../page-data'

/** A piece of text, and the class that colours it. */
export type Token = [kind: '' | 'key' | 'string' | 'number' | 'class' | 'marker' | 'stack', text: string]

/** Their text, with no colours. */
export const plainText = (tokens: Token[]): string => tokens.map(([, text]) => text).join('')

/** The most characters of a value on one line, or `'full'` for as many lines as it takes. */
export type Size = number | 'full'

/** These are invisible, or reorder the text around them. */
// oxlint-disable-next-line no-control-regex
const UNSEEN = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/
const DEEPEST = 40
const ROW_LENGTH = 240
/** In full, a value that is no longer than this stays on one line. */
const SHORT = 36

/** A text in which every character can be seen. */
export const visible = (text: string): string =>
  UNSEEN.test(text)
    ? text.replace(RegExp(UNSEEN, 'g'), (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
    : text

type Fields = Record<string, unknown>

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null
const keyText = (key: string): string => (/^[\w$]+$/.test(key) ? key : JSON.stringify(key))
const ownField = (holder: Fields, key: string): unknown =>
  Object.hasOwn(holder, key) ? holder[key] : undefined

class Printer {
  readonly tokens: Token[] = []
  private readonly dropped: Map<string, string[]>
  /** Most values have none, and then need no pointers. */
  private readonly hasMarks: boolean
  private room: number

  constructor(
    private readonly classes: Record<string, string> = {},
    size: Size,
  ) {
    this.dropped = droppedKeys(classes)
    this.hasMarks = Object.keys(classes).length > 0
    this.room = size === 'full' ? Infinity : size
  }

  add(kind: Token[0], text: string): void {
    if (this.room <= 0) return
    this.tokens.push([kind, visible(text.length >= this.room ? `${text.slice(0, this.room)}…` : text)])
    this.room -= text.length
  }

  /** With no `indent`, it stays on one line. */
  value(value: unknown, at: string, depth: number, indent?: string): void {
    const mark: string | undefined = this.classes[at]
    if (!isObject(value)) {
      const marked = markedText(value, mark)
      if (marked === undefined && typeof value === 'string') return this.text(value, indent)
      return this.add('number', marked ?? String(value))
    }
    if (depth > DEEPEST) return this.add('marker', '…')
    const isError = isErrorCopy(value, mark)
    if (isError && indent === undefined) return this.errorLine(value, at, depth)
    const name = isError ? value.type : mark === 'Object' ? undefined : mark
    if (name) this.add('class', `${name} `)
    const isList = Array.isArray(value)
    // A request or the like has its class among its fields.
    const keys = this.keysOf(value, at).filter(
      (key) => key !== 'type' || name === undefined || value.type !== name,
    )
    const inner = indent !== undefined && JSON.stringify(value).length > SHORT ? `${indent}  ` : undefined
    this.add('', isList ? '[' : '{')
    keys.forEach((key, index) => this.entry(value, key, isList ? '' : key, index, at, depth + 1, inner))
    this.add('', (inner === undefined ? '' : `\n${indent}`) + (isList ? ']' : '}'))
  }

  /** Arguments or fields. On one line each has a share of the room, so that a large one pushes no later one out. */
  list(holder: Fields, order: string[] | undefined, indent: string | undefined): void {
    const keys = inCallOrder(this.keysOf(holder, ''), order)
    let { room } = this
    keys.forEach((key, index) => {
      const share = (this.room = Math.max(
        room - (keys.length - index - 1) * Math.min(room / keys.length, 60),
        24,
      ))
      // An argument without a name is under its position.
      this.entry(holder, key, indent === undefined ? argumentName(key) : key, index, '', 0, indent)
      if (room < Infinity) room -= share - Math.max(this.room, 0)
    })
  }

  private keysOf(holder: Fields, at: string): string[] {
    const dropped = this.dropped.get(at)
    return dropped ? keysWith(holder, dropped) : Object.keys(holder)
  }

  private entry(
    holder: Fields,
    key: string,
    label: string,
    index: number,
    at: string,
    depth: number,
    indent?: string,
  ): void {
    if (this.room <= 0) return
    if (indent === undefined) this.add('', index > 0 ? ', ' : '')
    else if (depth > 0 || index > 0) this.add('', `\n${indent}`)
    if (key === '…') return this.add('marker', key)
    if (label || (key === '' && depth > 0)) this.add('key', `${keyText(label)}: `)
    this.value(ownField(holder, key), this.hasMarks ? pointerTo(at, key) : at, depth, indent)
  }

  /** `RangeError: Not enough, caused by "sold"` */
  private errorLine({ type, message, cause }: Fields, at: string, depth: number): void {
    this.add('class', `${type}`)
    if (typeof message === 'string') this.add('', message && `: ${message.split(/\s+/).join(' ')}`)
    if (cause === undefined) return
    this.add('', ', caused by ')
    this.value(cause, pointerTo(at, 'cause'), depth + 1)
  }

  private text(text: string, indent: string | undefined): void {
    if (isMarker(text)) return this.add('marker', text)
    const isBlock = indent !== undefined && text.includes('\n')
    this.add('string', isBlock ? `\`${text.replaceAll('\n', `\n${indent}  `)}\`` : JSON.stringify(text))
  }
}

/** A value on one line, or in full. */
export function valueTokens([value, classes]: Stored, size: Size = ROW_LENGTH): Token[] {
  const printer = new Printer(classes, size)
  printer.value(value, '', 0, size === 'full' ? '' : undefined)
  return printer.tokens
}

/** The same for arguments or fields, without the braces around them. */
export function entriesTokens([value, classes, order]: Stored, size: Size = ROW_LENGTH): Token[] {
  if (!isObject(value)) return valueTokens([value], size)
  const printer = new Printer(classes ?? undefined, size)
  printer.list(value, order, size === 'full' ? '' : undefined)
  return printer.tokens
}

const OUR_FRAME = /logweave(?:-build)?\/dist\/|\/dist\/runtime\/|at AsyncLocalStorage\.run \(/

/** A body that runs in an arrow has the frames of the runtime and of Node's store above it, and then its function's again. */
function withoutOurFrames(frames: string): string {
  const lines = frames.split('\n')
  const isOurs = (at: number): boolean => OUR_FRAME.test(lines[at] ?? '')
  const isRepeat = (at: number): boolean =>
    isOurs(at - 1) &&
    lines
      .slice(Math.max(at - 3, 0), at)
      .join()
      .includes('Storage.run')
  return lines.filter((_line, at) => !isOurs(at) && !isRepeat(at)).join('\n')
}

/** An error in full: its class and message, its own fields, and then the frames of its stack. */
export function errorTokens([error, classes]: Stored): Token[] {
  if (!isErrorCopy(error, classes?.[''])) return valueTokens([error, classes], 'full')
  const { type, message, stack, ...fields } = error
  const at = typeof stack === 'string' ? stack.search(/^ {2,8}at /m) : -1
  const rest = entriesTokens([at < 0 && stack ? { ...fields, stack } : fields, classes], 'full')
  const frames: Token[] =
    at < 0 ? [] : [['stack', `\n${visible(withoutOurFrames((stack as string).slice(at)))}`]]
  return [
    ['class', visible(type)],
    ['', visible(message ? `: ${message}` : '') + (rest.length > 0 ? '\n' : '')],
    ...rest,
    ...frames,
  ]
}
