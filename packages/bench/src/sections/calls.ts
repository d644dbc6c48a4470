import { deepStrictEqual } from 'node:assert'
import type { Build } from '../builds.js'
import { type Measurement, measureSideBySide, type Variant } from '../processes.js'
import { duration, type Table } from '../report.js'

interface Workload {
  title: string
  scenario: string
  /** The same scenario in this build, or some other variant. */
  floor: Build | Variant
  /** What the table calls the floor. Default: the name of its build. */
  floorName?: string
  /** Default: `logweave`. */
  build?: Build
  /** Set where the floor cannot write the very same text. */
  writesOtherText?: true
  atMost?: number
  peers?: Build[]
  mayAllocate?: false
}

/** What was measured for one workload. */
export interface CallResult {
  workload: Workload
  own: Measurement
  floor: Measurement
  classLogger?: Measurement
  loggerDecorator?: Measurement
  /** The same on another checkout. */
  other?: Measurement
}

const BOTH: Build[] = ['class-logger', 'logger-decorator']
const ONE: Build[] = ['class-logger']
const NUMBERS = { floor: 'by-hand', atMost: 2, peers: BOTH } as const
const OFF = { floor: 'plain', atMost: 12, mayAllocate: false } as const
const BESIDE_OFF: Pick<Workload, 'floor' | 'floorName' | 'peers'> = {
  floor: ['disabled', 'logweave'],
  floorName: 'switched off',
  peers: [],
}
const AGAINST_PINO = {
  floor: 'by-hand',
  floorName: 'pino by hand',
  writesOtherText: true,
} as const
const TREE = { build: 'call-tree', floor: 'logweave', floorName: 'without' } as const

const WORKLOADS: Workload[] = [
  { title: 'two numbers', scenario: 'numbers', ...NUMBERS },
  { title: 'two numbers, 200 classes in turn', scenario: 'many', floor: 'by-hand', peers: BOTH },
  { title: 'order object, given back', scenario: 'order', floor: 'by-hand', atMost: 1.95, peers: BOTH },
  { title: 'async call', scenario: 'async', floor: 'by-hand', atMost: 2.25, peers: BOTH },
  { title: 'undecorated method', scenario: 'undecorated', floor: 'plain', atMost: 1.1, peers: ONE },
  { title: 'level off', scenario: 'level off', ...OFF },
  { title: 'filtered out', scenario: 'filtered by class', ...BESIDE_OFF },
  { title: 'pinoSink', scenario: 'pino', floor: 'by-hand', atMost: 1.5 },
  { title: 'three async layers, pinoSink', scenario: 'layers pino', floor: 'by-hand', atMost: 0.85 },
  { title: 'three async layers, jsonSink', scenario: 'layers json', ...AGAINST_PINO, atMost: 0.85 },
  {
    title: 'three async layers, failuresOnly',
    scenario: 'layers failures',
    ...AGAINST_PINO,
    build: 'call-tree',
    atMost: 0.55,
  },
  { title: 'a debug method, pino at info', scenario: 'pino level off', floor: 'by-hand', atMost: 1.65 },
  { title: 'an instance, with redact', scenario: 'instance with a list', floor: 'by-hand', atMost: 3 },
  {
    title: 'a tree that has hidden a value',
    scenario: 'hidden value',
    build: 'call-tree',
    floor: ['no hidden value', 'call-tree'],
    floorName: 'with none',
  },
  { title: 'a request and its response', scenario: 'request', floor: 'by-hand', writesOtherText: true },
  { title: 'yaml, enabled: false', scenario: 'yaml disabled', floor: 'plain', atMost: 1.3 },
  { title: 'yaml, errors only', scenario: 'yaml errors only', floor: 'plain', atMost: 1.3 },
  { title: 'yaml as a library, not listed', scenario: 'yaml library', floor: 'plain', atMost: 1.3 },
  {
    title: 'yaml as a library, listed',
    scenario: 'yaml library listed',
    floor: ['yaml lines', 'logweave'],
    floorName: 'in the app',
    atMost: 1.1,
  },
  { title: 'an async call as a span', scenario: 'span', build: 'call-tree', floor: 'by-hand', atMost: 1.85 },
  { title: 'callTree, two numbers', scenario: 'numbers', ...TREE },
  { title: 'callTree, async call', scenario: 'async', ...TREE },
  { title: 'callTree, async, enabled: false', scenario: 'async disabled', ...TREE },
]

/** Lines less what differs from run to run. */
const comparable = ({ lines }: Measurement): string[] =>
  lines.map((line) => line.replace(/"(time|pid|callId|durationMs)":[^,}]+/g, '$1'))

/** Measures each workload that is picked, beside its floor and the peers. */
export async function measureCalls(
  isPicked: (name: string) => boolean,
  rounds: number,
  otherHome: string | undefined,
): Promise<CallResult[]> {
  const results: CallResult[] = []
  for (const workload of WORKLOADS.filter(({ title }) => isPicked(`calls ${title}`))) {
    const { scenario, build = 'logweave', floor: given, peers = [] } = workload
    const variants = [build, given, ...peers].map((each): Variant =>
      typeof each === 'string' ? [scenario, each] : each,
    )
    // Another checkout may not build libraries, so none is laid out for it.
    const hasOther = otherHome !== undefined && !scenario.startsWith('yaml library')
    if (hasOther) variants.push([scenario, build, otherHome])
    const measured = await measureSideBySide(variants, rounds)
    const other = hasOther ? measured.pop() : undefined
    const [own, floor, classLogger, loggerDecorator] = measured
    // A ratio means nothing unless both sides did the same job.
    if (typeof given === 'string' && !workload.writesOtherText)
      deepStrictEqual(comparable(own), comparable(floor))
    results.push({ workload, own, floor, classLogger, loggerDecorator, other })
  }
  return results
}

/** The results, each beside its goal. */
export const callsTable = (results: CallResult[]): Table => [
  [
    'workload',
    'logweave',
    'floor',
    'times the floor',
    'faster than class-logger',
    'than logger-decorator',
    'allocates',
  ],
  ...results.map(({ workload, own, floor, classLogger, loggerDecorator }) => [
    workload.title,
    duration(own.nanoseconds),
    `${duration(floor.nanoseconds)} ${workload.floorName ?? String(workload.floor).replace('-', ' ')}`,
    { value: own.nanoseconds / floor.nanoseconds, atMost: workload.atMost },
    classLogger && { value: classLogger.nanoseconds / own.nanoseconds },
    loggerDecorator && { value: loggerDecorator.nanoseconds / own.nanoseconds },
    own.allocated === undefined
      ? undefined
      : { value: own.allocated, unit: ' B', atMost: workload.mayAllocate === false ? 0 : undefined },
  ]),
]

/** The results beside those of another checkout. */
export const otherTable = (results: CallResult[]): Table => [
  ['workload', 'the other checkout', 'this one, times that'],
  ...results.flatMap(({ workload, own, other }) =>
    other
      ? [
          [
            workload.title,
            duration(other.nanoseconds),
            { value: own.nanoseconds / other.nanoseconds, atMost: 1 },
          ],
        ]
      : [],
  ),
]
