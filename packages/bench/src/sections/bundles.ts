// One program in each kind of bundle, so that no figure holds for one host alone.
import { deepStrictEqual } from 'node:assert'
import { type Build, type Bundle, BUNDLES } from '../builds.js'
import { measureSideBySide, type Variant } from '../processes.js'
import type { Table } from '../report.js'

const ROWS: [title: string, scenario: string, atMost: number | undefined, floor?: Build][] = [
  ['two numbers', 'numbers', 2],
  ['two strings', 'strings', 2.35],
  ['a plain object', 'two orders', 1.95],
  ['an instance', 'instance with no config', 2.3],
  ['an async call', 'async', 2.25],
  ['a construction', 'construction', undefined],
  ['off, against a bare method', 'disabled', 12, 'plain'],
]

/** The time of a call in each, and on class-logger, as a multiple of the same by hand. */
export async function bundlesTable(rounds: number): Promise<Table> {
  const table: Table = [['times the same by hand', 'Node', 'browser', 'browser, keepNames', 'class-logger']]
  for (const [title, scenario, atMost, floorBuild = 'by-hand'] of ROWS) {
    const builds: Build[] = [floorBuild, 'class-logger', ...(Object.keys(BUNDLES) as Bundle[])]
    const variants = builds.map((build): Variant => [scenario, build])
    const [floor, peer, ...ours] = await measureSideBySide(variants, rounds)
    for (const { lines } of ours) deepStrictEqual(lines, floor.lines)
    table.push([
      title,
      ...ours.map(({ nanoseconds }) => ({ value: nanoseconds / floor.nanoseconds, atMost })),
      { value: peer.nanoseconds / floor.nanoseconds },
    ])
  }
  return table
}
