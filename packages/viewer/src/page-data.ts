// The data in a page. It is written and read by one release, so unlike a recording it may change at will.

/** Stands where there is no index. */
export const NONE = -1

/** How far a call has come. A `Missing` one has no event, and is known only from those below it. */
export const State = { Missing: 0, Unfinished: 1, Done: 2, Failed: 3, Constructed: 4 } as const

/** A logged method or function. */
export interface Method {
  name: string
  library: string | undefined
  file: string | undefined
  line: number | undefined
  /** For what is no function of the program's. */
  kind: 'request' | 'test' | undefined
}

/** One call. Its method, process, relatives and values are indexes, and its times are milliseconds. */
export interface Call {
  id: number
  process: number
  method: number
  parent: number
  cause: number
  state: number
  /** From `beganAt`. */
  start: number | null
  duration: number | null
  /** How much of that went into logging the calls right below it. */
  logging: number
  /** Where its first event and its last stand in the log. */
  opened: number
  closed: number
  args: number
  /** The result, or what was thrown. */
  outcome: number
  instance: number
  fields: number
  /** Under `failuresOnly`: how many lines of the app's own its parent had written before it. */
  linesBefore: number
}

/** A page has each call as a list of these. */
// prettier-ignore
export const CALL_KEYS: (keyof Call)[] = [
  'id', 'process', 'method', 'parent', 'cause', 'state', 'start', 'duration', 'logging', 'opened', 'closed',
  'args', 'outcome', 'instance', 'fields', 'linesBefore',
]

/** A line of the app's own. */
export interface Note {
  call: number
  order: number
  level: string
  time: number | null
  message: number
  data: number
}

/** A value, its marks by their JSON Pointers, and for arguments their order. A page has it as JSON text. */
export type Stored = [value: unknown, classes?: Record<string, string>, order?: string[]]

/** All that does not grow with the number of calls. */
export interface Head {
  title: string
  notices: string[]
  /** In milliseconds since the epoch. Absent where the log has no times. */
  beganAt: number | undefined
  /** The log's last time, from then. */
  endedAt: number
  methods: Method[]
  processes: string[]
  /** By root: how many of its events `failuresOnly` had no room for. */
  dropped: Record<number, number>
  /** By root: how many calls of each method were only counted. */
  counted: Record<number, Record<string, number>>
}

/** Each script element of data holds a list of one of these. */
export type Part = 'head' | 'calls' | 'notes' | 'values'

/** All of it, put together. */
export interface PageData extends Head {
  calls: Call[]
  notes: Note[]
  values: string[]
}
