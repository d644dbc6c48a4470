import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { type Build, HERE } from './builds.js'
import type { Measurement } from './measure.js'
import { median } from './statistics.js'

/** A scenario in one build. */
export type Variant = [scenario: string, build: Build]

/** Measures a variant in a process of its own. `calls` is how long to watch the heap afterwards. */
export function measureOnce(variant: Variant, calls = 0): Measurement {
  const args = ['--expose-gc', join(HERE, 'measure.js'), ...variant, String(calls)]
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
}

/** Measures the variants in turn, round after round, so that a noisy moment hits them alike. Gives medians. */
export function measureSideBySide(variants: Variant[], rounds: number): Measurement[] {
  const table = Array.from({ length: rounds }, () => variants.map((variant) => measureOnce(variant)))
  return variants.map((_, column) => ({
    ...table[0][column],
    nanoseconds: median(table.map((row) => row[column].nanoseconds)),
    allocated: median(table.map((row) => row[column].allocated)),
  }))
}
