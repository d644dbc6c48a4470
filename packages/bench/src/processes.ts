import { fork, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { type Build, HERE } from './builds.js'
import type { questions } from './measure.js'
import { median } from './statistics.js'

/** A scenario in one build. `home` is the folder of another checkout's subjects. */
export type Variant = [scenario: string, build: Build, home?: string]

/** What is known of one variant. */
export interface Measurement {
  nanoseconds: number
  /** Bytes allocated by one call, unless it is so long that a collection comes in each. */
  allocated: number | undefined
  /** What one call wrote. */
  lines: string[]
}

/** A measuring process that has warmed up. */
export interface Measurer {
  lines: string[]
  ask(question: keyof typeof questions, amount: number): Promise<number>
  stop(): void
}

/** Otherwise only the larger of two loads outlives that space, and even code with no logging grows faster than its size. */
const SMALL_YOUNG_SPACE = '--max-semi-space-size=1'

/** Starts a variant in a process of its own. */
export async function start([scenario, build, home = HERE]: Variant): Promise<Measurer> {
  const variant = [scenario, build]
  const execArgv = [
    '--expose-gc',
    ...(scenario.startsWith('load') ? [SMALL_YOUNG_SPACE] : []),
    ...process.execArgv,
  ]
  const child = fork(join(home, 'measure.js'), variant, { execArgv })
  child.on('exit', (code) => {
    if (code) throw new Error(`Measuring ${variant.join(' on ')} failed`)
  })

  const answer = <Answer>(): Promise<Answer> => new Promise((resolve) => child.once('message', resolve))
  const lines = await answer<string[]>()
  // On a shared machine one core can run at half the speed of the next. Without `taskset` this does nothing.
  spawnSync('taskset', ['-pc', '0', String(child.pid)])
  return { lines, ask: (...question) => (child.send(question), answer()), stop: () => child.disconnect() }
}

const [TURNS, TURN_MS] = [15, 15]

/** Enough calls to drown the reading of the heap, and too few to fill its young space. */
const callsInWindow = (nanoseconds: number): number => (nanoseconds < 100 ? 1024 : nanoseconds < 1e5 ? 16 : 1)

/**
 * Measures variants in short turns, so that a noisy moment hits them alike, and with fresh processes for each
 * round. The first variant's time is its median. Each other's is that, times the median of its ratio in a turn.
 */
export async function measureSideBySide(variants: Variant[], rounds: number): Promise<Measurement[]> {
  const turns: number[][] = []
  const rest: Omit<Measurement, 'nanoseconds'>[] = []
  for (let round = 0; round < rounds; round++) {
    const measurers: Measurer[] = []
    for (const variant of variants) measurers.push(await start(variant))
    const times: number[] = []
    for (let turn = 0; turn < TURNS; turn++) {
      for (const [index, { ask }] of measurers.entries()) times[index] = await ask('time', TURN_MS)
      turns.push([...times])
    }
    for (const [index, { ask, lines, stop }] of measurers.entries()) {
      const isShort = times[index] < 1e7
      rest[index] ??= {
        lines,
        allocated: isShort ? await ask('allocated', callsInWindow(times[index])) : undefined,
      }
      stop()
    }
  }
  const first = median(turns.map(([time]) => time))
  return rest.map((known, index) => ({
    ...known,
    nanoseconds: first * median(turns.map((times) => times[index] / times[0])),
  }))
}
