// The app's own lines wait here for the events of their calls. Each step takes the same time however many processes there are.
import { getOrAdd } from '../maps'
import type { Event, OwnLine } from './entries'

/** A line, and its place in the log. */
export type Waiting = [line: OwnLine, order: number]

type Origin = Pick<Event, 'process' | 'host'>

/** What a line may say of a process, from all of it to nothing: winston writes no pid on the app's lines, and pino no thread. */
export function waysToSay(process: string): string[] {
  const parts = process ? process.split(', ') : []
  return [...parts.map((_part, index) => parts.slice(0, parts.length - index).join(', ')), '']
}

/** Some lines, by their process and call, and then by their host. */
export class Lines {
  private readonly byCall = new Map<string, Map<string | undefined, Waiting[]>>()

  add(waiting: Waiting): void {
    const [{ process, callId, host }] = waiting
    const key = `${process}#${callId}`
    const byHost = getOrAdd(this.byCall, key, () => new Map())
    getOrAdd(byHost, host, () => []).push(waiting)
  }

  /** Gives up those of one call. A line or an event that names no host may be of any. */
  take(process: string, { callId, host }: Event): Waiting[] {
    const key = `${process}#${callId}`
    const byHost = this.byCall.get(key)
    if (!byHost) return []
    const hosts = host ? [host, undefined] : [...byHost.keys()]
    const taken = hosts.flatMap((each) => byHost.get(each) ?? [])
    for (const each of hosts) byHost.delete(each)
    if (byHost.size === 0) this.byCall.delete(key)
    return taken
  }

  all(): Waiting[] {
    return [...this.byCall.values()].flatMap((byHost) => [...byHost.values()].flat())
  }
}

/** The calls that have started and not ended, under each thing that a line may say of them. */
export class OpenCalls {
  private readonly origins = new Map<string, Set<Origin>>()

  private keysOf({ process, host }: Origin, callId: number): string[] {
    return waysToSay(process).flatMap((said) => [`${said}#${callId}`, `${host ?? ''} ${said}#${callId}`])
  }

  open(origin: Origin, callId: number): void {
    for (const key of this.keysOf(origin, callId)) getOrAdd(this.origins, key, () => new Set()).add(origin)
  }

  close(origin: Origin, callId: number): void {
    for (const key of this.keysOf(origin, callId))
      if (this.origins.get(key)?.delete(origin) && this.origins.get(key)!.size === 0) this.origins.delete(key)
  }

  /** The processes that a line may be of: none, one, or two of several. */
  meantBy({ process, host, callId }: OwnLine): Origin[] {
    const key = `${process}#${callId}`
    return (host ? [`${host} ${key}`, ` ${key}`] : [key]).flatMap((each) => {
      const [first, second] = this.origins.get(each) ?? []
      return [first, second].filter(Boolean)
    })
  }
}
