import type { Measurement } from './processes.js'
import { duration } from './report.js'
import type { CallResult } from './sections/calls.js'

const SERIES: [key: Exclude<keyof CallResult, 'workload' | 'other'>, label: string, colour: string][] = [
  ['floor', 'by hand', '#9aa3ad'],
  ['own', 'logweave', '#0b6bcb'],
  ['classLogger', 'class-logger', '#d9822b'],
  ['loggerDecorator', 'logger-decorator', '#8a5fbf'],
]
const [WIDTH, LEFT, LONGEST, BAR, GAP, TOP] = [780, 225, 430, 15, 14, 64]

const text = (x: number, y: number, content: string, more = ''): string =>
  `<text x="${x}" y="${y}" ${more}>${content}</text>`
const rect = (x: number, y: number, width: number, colour: string): string =>
  `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR - 3}" fill="${colour}"/>`

/** Draws the time of a logged call as bars, with each workload on a scale of its own. */
export function drawChart(results: CallResult[]): string {
  const parts = [
    text(
      16,
      24,
      'Time for one logged call. Shorter is better; each workload has its own scale.',
      'font-weight="bold"',
    ),
    ...SERIES.flatMap(([, label, colour], index) => [
      rect(LEFT + index * 115, 36, 12, colour),
      text(LEFT + index * 115 + 17, 46, label),
    ]),
  ]
  let y = TOP
  for (const result of results.filter(
    ({ workload, classLogger }) => classLogger && workload.floor === 'by-hand',
  )) {
    const bars = SERIES.flatMap(([key, , colour]): [Measurement, string][] =>
      result[key] ? [[result[key], colour]] : [],
    )
    const slowest = Math.max(...bars.map(([{ nanoseconds }]) => nanoseconds))
    parts.push(text(LEFT - 10, y + (bars.length * BAR) / 2 + 3, result.workload.title, 'text-anchor="end"'))
    for (const [{ nanoseconds }, colour] of bars) {
      const width = (nanoseconds / slowest) * LONGEST
      parts.push(
        rect(LEFT, y, width, colour),
        text(Math.round(LEFT + width + 6), y + 10, duration(nanoseconds)),
      )
      y += BAR
    }
    y += GAP
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...parts,
    '</svg>\n',
  ].join('\n')
}
