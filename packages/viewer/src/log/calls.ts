// Puts events together into calls. A log may begin or end anywhere, and a process that starts again reuses its ids.
import { type Call, type Method, NONE, type Note, State } from '../page-data'
import type { Event, OwnLine } from './entries'
import { Values } from './values'

/** So many of the app's lines may wait for their calls. Under `failuresOnly` most wait in vain. */
const MOST_WAITING = 100_000

/** No process starts again in less time, and no clock is that far off. */
const RESTART_MS = 20

/** Gives each key a number. */
class Table<Item> {
  readonly items: Item[] = []
  private readonly indexes = new Map<string, number>()

  has(key: string): boolean {
    return this.indexes.has(key)
  }

  indexOf(key: string, item: Item): number {
    if (!this.indexes.has(key)) this.indexes.set(key, this.items.push(item) - 1)
    return this.indexes.get(key)!
  }
}

const waitingKey = ({ process, callId }: Event | OwnLine): string => `${process}#${callId}`

const mayBeOf = (said: string, process: string): boolean =>
  said === '' || `${process}, `.startsWith(`${said}, `)

/** The calls of a log, as far as it has been read. */
export class Calls {
  readonly calls: Call[] = []
  readonly notes: Note[] = []
  readonly values = new Values()
  readonly methods = new Table<Method>()
  readonly processes = new Table<string>()
  /** The first time in the log. All others count from it. */
  beganAt: number | undefined = undefined
  /** By root: how many of its events `failuresOnly` had no room for. */
  readonly dropped: Record<number, number> = {}
  ownLines = 0
  private order = 0
  /** For each process, the newest call of each id. */
  private readonly byId: Map<number, number>[] = []
  /** For each process, what its events say of it. */
  private readonly origins: Pick<Event, 'process' | 'host'>[] = []
  private waiting = new Map<string, [line: OwnLine, order: number][]>()
  private waitingBefore: typeof this.waiting = new Map()
  private waitingCount = 0

  add(entry: Event | OwnLine): void {
    this.order++
    if (entry.phase) this.addEvent(entry)
    else this.addLine(entry)
  }

  /** winston writes no pid on the app's own lines, and pino no thread. Such a line goes to the one call that it can mean. */
  private withProcess(line: OwnLine): OwnLine | undefined {
    const open = this.origins.filter(
      ({ process, host }, index) =>
        mayBeOf(line.process, process) &&
        (!line.host || !host || line.host === host) &&
        this.calls[this.byId[index].get(line.callId) ?? NONE]?.state === State.Unfinished,
    )
    if (open.length === 0 || open.some(({ process }) => process === line.process)) return line
    return open.length === 1 ? { ...line, process: open[0].process } : undefined
  }

  private addLine(given: OwnLine): void {
    this.ownLines++
    const line = this.withProcess(given)
    if (!line) return
    // It is placed at its call's next event, which under `failuresOnly` is the first.
    const key = waitingKey(line)
    const lines = this.waiting.get(key) ?? []
    this.waiting.set(key, lines)
    lines.push([line, this.order])
    if (++this.waitingCount < MOST_WAITING) return
    this.placeWaiting(this.waitingBefore)
    this.waitingBefore = this.waiting
    this.waiting = new Map()
    this.waitingCount = 0
  }

  /** Places the lines whose calls have had their last event. */
  finish(): void {
    this.placeWaiting(this.waitingBefore)
    this.placeWaiting(this.waiting)
  }

  private placeWaiting(waiting: typeof this.waiting): void {
    for (const [line, order] of [...waiting.values()].flat()) {
      const index = [line.host, undefined]
        .map((host) =>
          this.byId[this.processes.items.indexOf(processName({ ...line, host }))]?.get(line.callId),
        )
        .concat(
          this.origins.length === 1 && mayBeOf(line.process, this.origins[0].process)
            ? this.byId[0].get(line.callId)
            : [],
        )
        .find((each) => each !== undefined)
      if (index !== undefined) this.addNote(index, line, order)
    }
  }

  private takeWaiting(event: Event, index: number): void {
    // Under `failuresOnly` the lines come before any event, and so wait under what little they say of their process.
    const parts = event.process.split(', ')
    for (let count = parts.length; count >= 0; count--) {
      const process = parts.slice(0, count).join(', ')
      if (count < parts.length && this.processes.has(processName({ ...event, process }))) return
      this.takeWaitingUnder(waitingKey({ ...event, process }), event, index)
    }
  }

  private takeWaitingUnder(key: string, event: Event, index: number): void {
    for (const waiting of [this.waitingBefore, this.waiting]) {
      const others = waiting.get(key)?.filter(([line, order]) => {
        const isElsewhere = !!line.host && !!event.host && line.host !== event.host
        if (!isElsewhere) this.addNote(index, line, order)
        return isElsewhere
      })
      if (others?.length) waiting.set(key, others)
      else waiting.delete(key)
    }
  }

  private addNote(call: number, { level, message, data, time }: OwnLine, order: number): void {
    const { values } = this
    this.notes.push({
      call,
      order,
      level,
      time: this.since(time),
      message: values.add(message),
      data: values.add(data),
    })
  }

  private since(time: number | undefined): number | null {
    return time === undefined ? null : rounded(time - (this.beganAt ??= time))
  }

  private create(process: number, id: number): number {
    // prettier-ignore
    const call: Call = {
      id, process, method: NONE, parent: NONE, cause: NONE, state: State.Missing, start: null, duration: null, logging: 0,
      opened: this.order, closed: this.order, args: NONE, outcome: NONE, instance: NONE, fields: NONE,
    }
    this.byId[process].set(id, this.calls.length)
    return this.calls.push(call) - 1
  }

  /** A call that another names. Until its own event comes, it is known to be missing, and hangs from its root. */
  private named(process: number, id: number, rootId: number | undefined): number {
    const known = this.byId[process].get(id)
    if (known !== undefined) return known
    const parent = rootId !== undefined && rootId < id ? this.named(process, rootId, undefined) : NONE
    const index = this.create(process, id)
    this.calls[index].parent = parent
    return index
  }

  /** A parent that had ended well before its child began is of an earlier process with the same pid. */
  private forgetIfOver(ids: Map<number, number>, id: number | undefined, child: Call): void {
    const { start, duration } = this.calls[ids.get(id!) ?? NONE] ?? {}
    if (start != null && duration != null && child.start! > start + duration + RESTART_MS) ids.delete(id!)
  }

  private addEvent(event: Event): void {
    const { phase, callId, parentId, causeId, name, library, file, line, kind, values, classes } = event
    const origin = processName(event)
    const process = this.processes.indexOf(origin, origin)
    const ids = (this.byId[process] ??= new Map())
    this.origins[process] ??= { process: event.process, host: event.host }
    const method = this.methods.indexOf(`${name}\n${library}\n${file}\n${line}`, {
      name,
      library,
      file,
      line,
      kind,
    })
    const isEnd = phase === 'done' || phase === 'error'
    const known: Call | undefined = this.calls[ids.get(callId) ?? NONE]
    const goesOn = isEnd && known?.state === State.Unfinished && known.method === method
    const index =
      goesOn || (isEnd && known?.state === State.Missing) ? ids.get(callId)! : this.create(process, callId)
    const call = this.calls[index]
    const time = this.since(event.time)

    if (!goesOn) {
      call.method = method
      call.start = time === null ? null : rounded(time - ((isEnd && event.durationMs) || 0))
      this.forgetIfOver(ids, parentId, call)
      // An id is given out before those below it, so no call can come to be its own ancestor.
      call.parent =
        parentId !== undefined && parentId < callId ? this.named(process, parentId, event.rootId) : NONE
      call.cause = (causeId !== undefined && causeId < callId ? ids.get(causeId) : undefined) ?? NONE
    }
    call.state = STATES[phase]
    call.closed = this.order
    if (isEnd) call.duration = event.durationMs === undefined ? null : rounded(Math.max(event.durationMs, 0))
    if (isEnd) call.logging = Math.max(event.loggingMs ?? 0, 0)
    // A request gains its body at the end.
    if (call.args === NONE || (kind === 'request' && values.args))
      call.args = this.values.add(values.args, 'args', classes, event.argOrder)
    if (call.fields === NONE) call.fields = this.values.add(values.fields)
    if (call.instance === NONE) call.instance = this.values.add(values.instance, 'instance', classes)
    const outcome = phase === 'error' ? 'error' : 'result'
    if (isEnd) call.outcome = this.values.add(values[outcome], outcome, classes)
    const root = ids.get(event.rootId ?? callId) ?? index
    if (event.dropped) this.dropped[root] = (this.dropped[root] ?? 0) + event.dropped
    if (this.ownLines > 0) this.takeWaiting(event, index)
  }
}

const STATES = {
  start: State.Unfinished,
  construct: State.Constructed,
  done: State.Done,
  error: State.Failed,
}

const rounded = (ms: number): number => Math.round(ms * 1000) / 1000

const processName = ({ host, process }: Event | OwnLine): string => [host, process].filter(Boolean).join(', ')
