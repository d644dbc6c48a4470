// Puts events together into calls. A log may begin or end anywhere, and a process that starts again reuses its ids.
import { getOrAdd } from '../maps'
import { type Call, type Method, NONE, type Note, State } from '../page-data'
import type { Event, OwnLine } from './entries'
import { Values } from './values'
import { Lines, OpenCalls, waysToSay } from './waiting'

/** So many of the app's lines may wait for their calls. Under `failuresOnly` most wait in vain. */
const MOST_WAITING = 100_000

/** No process starts again in less time, and no clock is that far off. */
const RESTART_MS = 20

/** Gives each key a number. */
class Table<Item> {
  readonly items: Item[] = []
  private readonly indexes = new Map<string, number>()

  find(key: string): number | undefined {
    return this.indexes.get(key)
  }

  indexOf(key: string, item: Item): number {
    return getOrAdd(this.indexes, key, () => this.items.push(item) - 1)
  }
}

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
  /** By root: how many calls of each method were only counted. */
  readonly counted: Record<number, Record<string, number>> = {}
  /** The last time in the log, from `beganAt`. */
  endedAt = 0
  ownLines = 0
  /** Whether any call has a result, so that a missing one is `undefined`, and not left out by the config. */
  private hasResults = false
  private readonly withoutResult: number[] = []
  private order = 0
  /** For each process, the newest call of each id. */
  private readonly byId: Map<number, number>[] = []
  /** For each process, what its events say of it. */
  private readonly origins: Pick<Event, 'process' | 'host'>[] = []
  private readonly saidProcesses = new Set<string>()
  /** Kept only once a line has needed it. */
  private open: OpenCalls | undefined = undefined
  private waiting = new Lines()
  private waitingBefore = new Lines()
  private waitingCount = 0

  add(entry: Event | OwnLine): void {
    this.order++
    if (entry.phase) this.addEvent(entry)
    else this.addLine(entry)
  }

  /** A line that says less of its process than the events do goes to the one call that it can mean. */
  private withProcess(line: OwnLine): OwnLine | undefined {
    if (this.saidProcesses.has(line.process)) return line
    if (!this.open) {
      const open = (this.open = new OpenCalls())
      for (const { state, process, id } of this.calls)
        if (state === State.Unfinished) open.open(this.origins[process], id)
    }
    const meant = this.open.meantBy(line)
    return meant.length > 1 ? undefined : { ...line, process: meant[0]?.process ?? line.process }
  }

  private addLine(given: OwnLine): void {
    this.ownLines++
    const line = this.withProcess(given)
    if (!line) return
    // It is placed at its call's next event, which under `failuresOnly` is the first.
    this.waiting.add([line, this.order])
    if (++this.waitingCount < MOST_WAITING) return
    this.placeWaiting(this.waitingBefore)
    this.waitingBefore = this.waiting
    this.waiting = new Lines()
    this.waitingCount = 0
  }

  /** Places the lines whose calls have had their last event, and settles what only the whole log tells. */
  finish(): void {
    this.placeWaiting(this.waitingBefore)
    this.placeWaiting(this.waiting)
    const nothing = this.hasResults && this.withoutResult.length > 0 ? this.values.addUndefined() : NONE
    for (const call of this.withoutResult) this.calls[call].outcome = nothing
  }

  private placeWaiting(waiting: Lines): void {
    for (const [line, order] of waiting.all()) {
      const isOfSole = this.origins.length === 1 && waysToSay(this.origins[0].process).includes(line.process)
      const index = [line.host, undefined]
        .map((host) => this.processes.find(processName({ ...line, host })) ?? (isOfSole ? 0 : NONE))
        .map((process) => this.byId[process]?.get(line.callId))
        .find((each) => each !== undefined)
      if (index !== undefined) this.addNote(index, line, order)
    }
  }

  private takeWaiting(event: Event, index: number): void {
    // Under `failuresOnly` the lines come before any event, and so wait under what little they say of their process.
    for (const process of waysToSay(event.process)) {
      if (process !== event.process && this.processes.find(processName({ ...event, process })) !== undefined)
        return
      for (const waiting of [this.waitingBefore, this.waiting])
        for (const [line, order] of waiting.take(process, event)) this.addNote(index, line, order)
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
    if (time === undefined) return null
    const since = rounded(time - (this.beganAt ??= time))
    this.endedAt = Math.max(this.endedAt, since)
    return since
  }

  private create(process: number, id: number): number {
    // prettier-ignore
    const call: Call = {
      id, process, method: NONE, parent: NONE, cause: NONE, state: State.Missing, start: null, duration: null, logging: 0,
      opened: this.order, closed: this.order, args: NONE, outcome: NONE, instance: NONE, fields: NONE, linesBefore: 0,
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
    this.saidProcesses.add(event.process)
    if (phase !== 'construct')
      this.open?.[phase === 'start' ? 'open' : 'close'](this.origins[process], callId)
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
      call.linesBefore = event.linesBefore ?? 0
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
    if (phase === 'done' && !kind) {
      const mark = classes?.['/result']
      this.hasResults ||= values.result !== undefined || mark === 'undefined'
      if (values.result === undefined && mark !== 'left out') this.withoutResult.push(index)
    }
    const root = ids.get(event.rootId ?? callId) ?? index
    if (event.counted) this.counted[root] = event.counted as Record<string, number>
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
