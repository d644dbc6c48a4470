import { measureOnce, measureSideBySide } from '../processes.js'
import { duration, type Table } from '../report.js'
import { LARGE } from '../scenarios.js'

/** "No more" has to leave room for the noise between two processes. */
const SAME = 1.2

/** The cost of a value past the limits, and of one ten times its size. */
export const growthTable = (rounds: number): Table => [
  ['value past the limits', 'size 50,000', 'size 500,000', 'time', 'allocation'],
  ...Object.keys(LARGE).map((kind) => {
    const [large, larger] = measureSideBySide(
      [
        [`large ${kind}`, 'logweave'],
        [`larger ${kind}`, 'logweave'],
      ],
      rounds,
    )
    return [
      kind,
      duration(large.nanoseconds),
      duration(larger.nanoseconds),
      { value: larger.nanoseconds / large.nanoseconds, atMost: SAME },
      { value: larger.allocated / large.allocated, atMost: SAME },
    ]
  }),
]

/** What the heap keeps after a long run. Any leak would be at least a pointer for each step. */
export const heapTable = (): Table => [
  ['long run', 'heap growth', 'for each'],
  ...(
    [
      ['1,000,000 calls', 'order', 1_000_000],
      ['100,000 classes from a factory', 'factory', 100_000],
    ] as const
  ).map(([title, scenario, count]) => {
    const { retained } = measureOnce([scenario, 'logweave'], count)
    return [
      title,
      { value: retained / 1000, unit: ' kB' },
      { value: retained / count, unit: ' B', atMost: 4 },
    ]
  }),
]
