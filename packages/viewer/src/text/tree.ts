// A root's tree as lines for a terminal. It draws what the model has decided.
import { stripVTControlCharacters } from 'node:util'
import { counted } from '../format'
import { blameOf, fateOf, outlivesTest } from '../model/errors'
import { storyOf } from '../model/story'
import { entriesTokens, type Token, valueTokens, visible } from '../model/tokens'
import type { Trace } from '../model/trace'
import { State, type Stored } from '../page-data'

/** How a tree is written. */
export interface TextOptions {
  /** A tree with more calls than this is cut. */
  mostCalls: number
  /** Of the arguments, and of a result. */
  length: number
  colour: boolean
}

/** Deeper calls get a number in place of more bars, so that a line stays on the screen. */
const MOST_BARS = 24
const [BOLD, DIM, RED] = [1, 2, 31]

const oneLine = (text: string): string =>
  visible(text).replace(/[\n\t]/g, (char) => JSON.stringify(char).slice(1, -1))
const plain = (tokens: Token[]): string => tokens.map(([, text]) => text).join('')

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
  private readonly blamed: number | undefined

  constructor(
    private readonly trace: Trace,
    private readonly root: number,
    private readonly options: TextOptions,
  ) {
    this.blamed = blameOf(trace, root)
  }

  start(call: number, depth: number): void {
    const { trace } = this
    const { args, state } = trace.calls[call]
    const given = trace.valueAt(args)
    const list = given ? plain(entriesTokens(given, this.options.length)) : ''
    const isBare = state === State.Missing || trace.methodOf(call)?.kind === 'test'
    const library = trace.libraryEnteredBy(call)
    const note = this.paint(library ? `  library: ${library}` : '', DIM)
    this.add(depth, this.paint(trace.nameOf(call), BOLD) + (isBare ? '' : oneLine(`(${list})`)) + note)
  }

  end(call: number, depth: number): void {
    const { trace } = this
    const { state, outcome, duration } = trace.calls[call]
    if (state === State.Constructed) return
    const name = trace.nameOf(call)
    if (state === State.Unfinished || state === State.Missing)
      return this.add(
        depth,
        this.paint(`… ${name} (${state === State.Missing ? 'not in the log' : 'unfinished'})`, DIM),
      )
    const stored = trace.valueAt(outcome)
    const value = stored && trace.methodOf(call)?.kind === 'test' ? withoutColours(stored) : stored
    const text = value ? `: ${plain(valueTokens(value, this.options.length))}` : ''
    const time = this.paint(
      call === this.root
        ? durationText(duration)
        : outlivesTest(trace, call, this.root)
          ? ' (after the test had ended)'
          : '',
      DIM,
    )
    if (state === State.Done) return this.add(depth, this.paint(`← ${name}`, DIM) + oneLine(text) + time)
    const isCaught = fateOf(trace, call) === 'caught'
    const line = this.paint(`✗ ${name}${text}${isCaught ? ' (caught)' : ''}`, isCaught ? DIM : RED) + time
    const place = trace.placeOf(call)
    this.add(
      depth,
      call === this.blamed ? line + this.paint(`  ← began here${place && `, ${place}`}`, BOLD) : line,
    )
  }

  leftOut(count: number, depth: number): void {
    if (count > 0) this.add(depth, this.paint(`… ${counted(count, 'call')} left out`, DIM))
  }

  private add(depth: number, text: string): void {
    const bars = '│ '.repeat(Math.min(depth, MOST_BARS)) + (depth > MOST_BARS ? `[${depth}] ` : '')
    this.lines.push(this.paint(bars, DIM) + text)
  }

  private paint(text: string, style: number): string {
    return text && this.options.colour ? `\x1b[${style}m${oneLine(text)}\x1b[0m` : oneLine(text)
  }
}

/** The lines of a root's tree. */
export function treeText(trace: Trace, root: number, options: TextOptions): string {
  const kept = storyOf(trace, root, options.mostCalls)
  const writer = new TreeWriter(trace, root, options)
  /** The calls that have begun and not ended, with their depths. */
  const open: [call: number, depth: number][] = []
  const depths = new Map<number, number>()
  let skipped = 0
  function flushSkipped(): void {
    writer.leftOut(skipped, (open.at(-1)?.[1] ?? 0) + 1)
    skipped = 0
  }
  function closeUntil(rank: number): void {
    for (let top; (top = open.at(-1)) && rank >= trace.rank[top[0]] + trace.size[top[0]]; open.pop()) {
      flushSkipped()
      writer.end(...top)
    }
  }

  for (const call of trace.treeOf(root)) {
    const depth = call === root ? 0 : depths.get(trace.calls[call].parent)! + 1
    depths.set(call, depth)
    closeUntil(trace.rank[call])
    if (!kept.has(call)) {
      skipped++
      continue
    }
    flushSkipped()
    writer.start(call, depth)
    open.push([call, depth])
  }
  closeUntil(Infinity)
  const dropped = trace.data.dropped[root]
  if (dropped) writer.lines.splice(1, 0, `│ … ${counted(dropped, 'earlier event')} not recorded`)
  return writer.lines.join('\n')
}
