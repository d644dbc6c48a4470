// Makes each test a root call. A runner's adapter says when it runs, and gives the runner's verdict.
import { mkdirSync } from 'node:fs'
import { relative } from 'node:path'
import { stayEnabled } from '../logging'
import { loadRuntime, sharedState } from '../runtime'
import { readRunSettings, testsMark, verdictsMark } from '../settings'

/** As much of a call of the runtime's as is used. */
interface Call {
  context?: { frame: object; run(body: () => unknown): unknown }
  done(): void
  fail(error: unknown): void
}

/** The callbacks that a test file hands to its runner. The roots take their place. */
const CALLBACKS = ['it', 'test', 'specify', 'describe', 'suite', 'context']
  .flatMap((name) => [`-${name}(*`, `-${name}.*(*`])
  .join()

/** No filter and no level takes a test out. */
const LAYER = { enabled: true, filter: '*', errorLevel: 'error', include: { args: false, result: true } }

/** The tests that are running now. */
const active = new Set<TestRoot>()
let hasBegun = false
let hasVerdicts = false

/** Tells the command of a runner, also where every test passes and none is recorded. */
function mark(markIn: (scratch: string) => string): void {
  try {
    mkdirSync(markIn(readRunSettings()!.scratch))
  } catch {
    // Another process has done so, or the run is over.
  }
}

/** Call it before a runner reads any test file. */
export function beginTests(): void {
  if (hasBegun) return
  hasBegun = true
  mark(testsMark)
  const { filter } = sharedState().config
  loadRuntime('index.cjs').setConfig({ filter: filter ? `${filter},${CALLBACKS}` : CALLBACKS })
}

/** Call it once the runner is being followed. */
export function hearVerdicts(): void {
  if (!hasVerdicts) mark(verdictsMark)
  hasVerdicts = true
}

/** A call that finds no running caller, as in a hook or a server, belongs to the test. Of several, none can be chosen. */
function publishSoleTest(): void {
  const [first] = active
  sharedState().soleTest = active.size === 1 ? first.frame : undefined
}

/** One test, with all its attempts. */
export class TestRoot {
  /** Until the verdict. A runner keeps its tests to the end, and so their roots. */
  private call: Call | undefined

  /** `what` is `it` for a test. A suite or a file is a root only where it fails by itself. */
  constructor(title: string, what: 'it' | 'suite' | 'file' = 'it') {
    hearVerdicts()
    stayEnabled()
    const site = loadRuntime('index.cjs')
      .__weaveTree('')
      .member(`${what}('${title}')`, [], undefined, { static: true, kind: 'test' })
    this.call = site.config(LAYER).enter(undefined, []) as Call
  }

  get frame(): object | undefined {
    return this.call?.context?.frame
  }

  /** An attempt begins. */
  resume(): this {
    stayEnabled()
    active.add(this)
    publishSoleTest()
    return this
  }

  /** An attempt is over, and the verdict is yet to come. */
  pause(): void {
    active.delete(this)
    publishSoleTest()
  }

  /** Runs some work as part of this test, whichever others run beside it. */
  run<Result>(work: () => Result): Result {
    const context = this.call?.context
    return context ? (context.run(work) as Result) : work()
  }

  pass(): void {
    this.pause()
    this.call?.done()
    this.call = undefined
  }

  fail(error: unknown): void {
    this.pause()
    this.call?.fail(error)
    this.call = undefined
  }
}

/** A test file has thrown as it loaded. */
export const failFile = (file: string, error: unknown): void =>
  new TestRoot(relative(readRunSettings()!.folder, file).replaceAll('\\', '/'), 'file').fail(error)

/** The body of a test, as its runner keeps it. */
export type Body = (...args: unknown[]) => unknown

/** A body that runs under its root. It has the same `length`, by which a runner tells whether it takes `done`. */
export function underRoot(body: Body, rootOf: () => TestRoot): Body {
  function test(this: unknown, ...args: unknown[]): unknown {
    return rootOf().run(() => body.apply(this, args))
  }
  return Object.defineProperty(test, 'length', { value: body.length })
}
