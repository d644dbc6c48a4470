// Values as coloured pieces of text: on one line for a row, or in full.
import type { Stored } from '../page-data'
import { isErrorCopy } from './errors'

/** A piece of text, and the class that colours it. */
export type Token = [kind: '' | 'key' | 'string' | 'number' | 'class' | 'marker' | 'stack', text: string]

/** What stands for a value, and so has no quotes. */
const MARKER =
  /^(?:…|\[(?:Redacted|Unreadable|Circular|Getter|Proxy|process\.env|\w+: \d+ bytes|Function: [^\]]*)\]|[\w$]* \{…\})$/
/** These are invisible, or reorder the text around them. */
// oxlint-disable-next-line no-control-regex
const UNSEEN = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g
const DEEPEST = 40
const ROW_LENGTH = 240
/** In full, a value that is no longer than this stays on one line. */
const SHORT = 36

/** A text in which every character can be seen. */
export const visible = (text: string): string =>
  text.replaceAll(UNSEEN, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
const keyText = (key: string): string => (/^[\w$]+$/.test(key) ? key : JSON.stringify(key))
const pointerTo = (at: string, key: string): string =>
  `${at}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`

class Printer {
  readonly tokens: Token[] = []

  constructor(
    private readonly classes: Record<string, string> = {},
    private room = Infinity,
  ) {}

  add(kind: Token[0], text: string): void {
    if (this.room <= 0) return
    this.tokens.push([kind, visible(text.length > this.room ? `${text.slice(0, this.room)}…` : text)])
    this.room -= text.length
  }

  /** With no `indent`, it stays on one line. */
  value(value: unknown, at: string, depth: number, indent?: string): void {
    if (typeof value === 'string') return this.text(value, indent)
    if (!isObject(value)) return this.add('number', String(value))
    if (depth > DEEPEST) return this.add('marker', '…')
    if (isErrorCopy(value) && indent === undefined) {
      this.add('class', value.type)
      return this.add('', value.message && `: ${value.message.replaceAll('\n', ' ')}`)
    }
    const name = this.classes[at]
    if (typeof name === 'string') this.add('class', `${name} `)
    const isList = Array.isArray(value)
    // A request or the like has its class among its fields.
    const entries = Object.entries(value).filter(([key, item]) => key !== 'type' || item !== name)
    const inner = indent !== undefined && JSON.stringify(value).length > SHORT ? `${indent}  ` : undefined
    this.add('', isList ? '[' : '{')
    this.entries(entries, at, depth + 1, inner, !isList)
    this.add('', (inner === undefined ? '' : `\n${indent}`) + (isList ? ']' : '}'))
  }

  entries(
    entries: [string, unknown][],
    at: string,
    depth: number,
    indent: string | undefined,
    hasKeys: boolean,
  ): void {
    entries.forEach(([key, item], index) => {
      if (this.room <= 0) return
      if (indent === undefined) this.add('', index > 0 ? ', ' : '')
      else if (depth > 0 || index > 0) this.add('', `\n${indent}`)
      if (key === '…') return this.add('marker', key)
      // An argument without a name is under its position.
      if (hasKeys && (depth > 0 || indent !== undefined || !/^\d+$/.test(key)))
        this.add('key', `${keyText(key)}: `)
      this.value(item, pointerTo(at, key), depth, indent)
    })
  }

  private text(text: string, indent: string | undefined): void {
    if (text.length < 200 && MARKER.test(text)) return this.add('marker', text)
    const isBlock = indent !== undefined && text.includes('\n')
    this.add('string', isBlock ? `\`${text.replaceAll('\n', `\n${indent}  `)}\`` : JSON.stringify(text))
  }
}

/** A value on one line, or in full. */
export function valueTokens([value, classes]: Stored, isFull?: boolean): Token[] {
  const printer = new Printer(classes, isFull ? Infinity : ROW_LENGTH)
  printer.value(value, '', 0, isFull ? '' : undefined)
  return printer.tokens
}

/** JSON puts the keys that are numbers first. Those of arguments are their positions. */
function inCallOrder(entries: [string, unknown][]): [string, unknown][] {
  const isPosition = ([key]: [string, unknown]): boolean => /^\d+$/.test(key)
  const ordered = entries.filter((entry) => !isPosition(entry))
  for (const entry of entries.filter(isPosition)) ordered.splice(Number(entry[0]), 0, entry)
  return ordered
}

/** The same for arguments or fields, without the braces around them. */
export function entriesTokens([value, classes]: Stored, isFull?: boolean): Token[] {
  if (!isObject(value)) return valueTokens([value], isFull)
  const printer = new Printer(classes, isFull ? Infinity : ROW_LENGTH)
  printer.entries(inCallOrder(Object.entries(value)), '', 0, isFull ? '' : undefined, true)
  return printer.tokens
}

/** Under `callTree` a logged call has three frames more: Node's store, the runtime, and the function once again. */
function withoutOurFrames(frames: string): string {
  const lines = frames.split('\n')
  const isStore = (at: number): boolean =>
    !!lines[at]?.includes('at AsyncLocalStorage.run (') &&
    /logweave|dist\/runtime\/|^$/.test(lines[at + 1] ?? '')
  return lines.filter((_line, at) => !isStore(at) && !isStore(at - 1) && !isStore(at - 2)).join('\n')
}

/** An error in full: its class and message, its own fields, and then the frames of its stack. */
export function errorTokens([error, classes]: Stored): Token[] {
  if (!isErrorCopy(error)) return valueTokens([error, classes], true)
  const { type, message, stack, ...fields } = error
  const at = typeof stack === 'string' ? stack.search(/^ {2,8}at /m) : -1
  const rest = entriesTokens([at < 0 && stack ? { ...fields, stack } : fields, classes], true)
  const frames: Token[] =
    at < 0 ? [] : [['stack', `\n${visible(withoutOurFrames((stack as string).slice(at)))}`]]
  return [
    ['class', visible(type)],
    ['', visible(message && `: ${message}`) + (rest.length > 0 ? '\n' : '')],
    ...rest,
    ...frames,
  ]
}
