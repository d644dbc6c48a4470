// A root's tree as lines for a terminal. It draws what the model has decided.
import { stripVTControlCharacters } from 'node:util'
import { counted } from '../format'
import { fateOf, type Lead, leadOf, outlivesTest } from '../model/errors'
import { storyOf } from '../model/story'
import { throwSiteOf } from '../model/throw-site'
import { entriesTokens, plainText, valueTokens, visible } from '../model/tokens'
import type { Trace } from '../model/trace'
import { countedText } from '../model/unrecorded'
import { State, type Stored } from '../page-data'

/** How a tree is written. */
export interface TextOptions {
  /** A tree with more calls than this is cut. */
  mostCalls: number
  /** Of the arguments, and of a result. */
  length: number
  colour: boolean
  /** Whether a root's first line has its time and its fields, by which it is found in a log. */
  isFromLog: boolean
}

/** Deeper calls get a number in place of more bars, so that a line stays on the screen. */
const MOST_BARS = 24
const [BOLD, DIM, RED] = [1, 2, 31]

const oneLine = (text: string): string =>
  visible(text).replace(/[\n\t]/g, (char) => JSON.stringify(char).slice(1, -1))

const durationText = (ms: number | null): string =>
  ms === null ? '' : ms < 1000 ? ` (${+ms.toFixed(ms < 10 ? 1 : 0)}ms)` : ` (${(ms / 1000).toFixed(1)}s)`

/** A test runner colours its messages. Any other value's codes are shown. */
function withoutColours([error, classes]: Stored): Stored {
  const { message } = (error ?? {}) as { message?: unknown }
  return typeof message === 'string'
    ? [{ ...(error as object), message: stripVTControlCharacters(message) }, classes]
    : [error, classes]
}

class TreeWriter {
  readonly lines: string[] = []
  private readonly lead: Lead | undefined

  constructor(
    private readonly trace: Trace,
    private readonly root: number,
    private readonly options: TextOptions,
  ) {
    this.lead = leadOf(trace, root)
  }

  start(call: number, depth: number): void {
    this.add(depth, this.opening(call) + this.noteOn(call))
  }

  end(call: number, depth: number): void {
    const text = this.ending(call, this.trace.nameOf(call))
    if (text) this.add(depth, text)
  }

  /** Both on one line. */
  whole(call: number, depth: number): void {
    this.add(depth, [this.opening(call), this.ending(call, '')].filter(Boolean).join(' ') + this.noteOn(call))
  }

  private opening(call: number): string {
    const { trace } = this
    const { args, state } = trace.calls[call]
    const given = trace.valueAt(args)
    const list = given ? plainText(entriesTokens(given, this.options.length)) : '…'
    const isBare = state === State.Missing || trace.methodOf(call)?.kind === 'test'
    return this.paint(trace.nameOf(call), BOLD) + (isBare ? '' : oneLine(`(${list})`))
  }

  private noteOn(call: number): string {
    const { trace, options } = this
    const { start, fields } = trace.calls[call]
    const library = trace.libraryEnteredBy(call)
    const notes = [library && `library: ${library}`]
    if (call === this.root && options.isFromLog && trace.methodOf(call)?.kind !== 'test') {
      const given = trace.valueAt(fields)
      const time = new Date(start === null ? NaN : trace.data.beganAt! + start).toJSON()
      notes.push(time, given && plainText(entriesTokens(given, options.length)))
    }
    return this.paint(
      notes
        .filter(Boolean)
        .map((note) => `  ${note}`)
        .join(''),
      DIM,
    )
  }

  /** With no `name`, it follows the call on its line. */
  private ending(call: number, name: string): string {
    const { trace, lead } = this
    const { state, outcome, duration } = trace.calls[call]
    if (state === State.Constructed) return ''
    if (state === State.Unfinished || state === State.Missing)
      return this.paint(
        `… ${name && `${name} `}(${state === State.Missing ? 'not in the log' : 'unfinished'})`,
        DIM,
      )
    const stored = trace.valueAt(outcome)
    const value = stored && trace.methodOf(call)?.kind === 'test' ? withoutColours(stored) : stored
    const text = value ? `${name && ':'} ${plainText(valueTokens(value, this.options.length))}` : ''
    const isLate = outlivesTest(trace, call, this.root)
    const time = this.paint(
      call === this.root ? durationText(duration) : isLate ? ' (after the test had ended)' : '',
      DIM,
    )
    if (state === State.Done)
      return (name || value ? this.paint(name ? `← ${name}` : '→', DIM) : '') + oneLine(text) + time
    const isLead = call === lead?.call
    const isCaught = fateOf(trace, call) === 'caught'
    const line =
      this.paint(`✗${name && ` ${name}`}${text}${isCaught ? ' (caught)' : ''}`, isCaught ? DIM : RED) + time
    const place = isLead && throwSiteOf(trace, call)
    return isLead ? line + this.paint(`  ← ${lead.label}${place && `, ${place}`}`, BOLD) : line
  }

  /** Says what the tree lacks. */
  notes(leftOut: number): void {
    const dropped = this.trace.data.dropped[this.root]
    const notes = [
      dropped && `${counted(dropped, 'earlier event')} not recorded`,
      countedText(this.trace, this.root),
      leftOut && `${counted(leftOut, 'call')} left out. Each method is shown at least once.`,
    ]
    for (const note of notes) if (note) this.add(1, this.paint(`… ${note}`, DIM))
  }

  private add(depth: number, text: string): void {
    const bars = '│ '.repeat(Math.min(depth, MOST_BARS)) + (depth > MOST_BARS ? `[${depth}] ` : '')
    this.lines.push(this.paint(bars, DIM) + text)
  }

  private paint(text: string, style: number): string {
    return text && this.options.colour ? `\x1b[${style}m${oneLine(text)}\x1b[0m` : oneLine(text)
  }
}

/** A root on one line. */
export function rootLine(trace: Trace, root: number, options: TextOptions): string {
  const writer = new TreeWriter(trace, root, options)
  writer.whole(root, 0)
  return writer.lines[0]
}

/** The lines of a root's tree. In one that is cut, a call with none shown below it has one line, so that more fit. */
export function treeText(trace: Trace, root: number, options: TextOptions): string {
  const kept = storyOf(trace, root, options.mostCalls)
  const leftOut = trace.size[root] - kept.size
  const writer = new TreeWriter(trace, root, options)
  const shown = trace.treeOf(root).filter((call) => kept.has(call))
  const isBelow = (call: number | undefined, outer: number): boolean =>
    call !== undefined && trace.rank[call] < trace.rank[outer] + trace.size[outer]
  const depths = new Map<number, number>()
  for (const call of trace.treeOf(root)) depths.set(call, (depths.get(trace.calls[call].parent) ?? -1) + 1)

  /** The calls that have begun and not ended. */
  const open: number[] = []
  shown.forEach((call, index) => {
    const next = shown.at(index + 1)
    if (leftOut > 0 && call !== root && !trace.hasFailed(call) && !isBelow(next, call)) {
      writer.whole(call, depths.get(call)!)
    } else {
      writer.start(call, depths.get(call)!)
      open.push(call)
    }
    if (call === root) writer.notes(leftOut)
    while (open.length > 0 && !isBelow(next, open.at(-1)!)) writer.end(open.at(-1)!, depths.get(open.pop()!)!)
  })
  return writer.lines.join('\n')
}
