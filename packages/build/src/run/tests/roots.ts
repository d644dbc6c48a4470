// Makes each test a root call. A runner's adapter says when it runs, and gives the runner's verdict.
import { mkdirSync } from 'node:fs'
import { readRunSettings, testsMark } from '../settings'
import { loadRuntime, sharedState } from '../runtime'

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
const LAYER = { filter: '*', errorLevel: 'error', include: { args: false, result: true } }

/** The tests that are running now. */
const active = new Set<TestRoot>()
let hasBegun = false

/** Tells the command that a runner's verdicts count, also where every test passes and none is recorded. */
function markTests(): void {
  try {
    mkdirSync(testsMark(readRunSettings()!.scratch))
  } catch {
    // Another process has done so, or the run is over.
  }
}

/** Call it before a runner reads any test file. */
export function beginTests(): void {
  if (hasBegun) return
  hasBegun = true
  markTests()
  const { filter } = sharedState().config
  loadRuntime('index.cjs').setConfig({ filter: filter ? `${filter},${CALLBACKS}` : CALLBACKS })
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

  constructor(title: string) {
    const site = loadRuntime('index.cjs')
      .__weaveTree('')
      .member(`it('${title}')`, [], undefined, { static: true, kind: 'test' })
    this.call = site.config(LAYER).enter(undefined, []) as Call
  }

  get frame(): object | undefined {
    return this.call?.context?.frame
  }

  /** An attempt begins. */
  resume(): this {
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

/** The body of a test, as its runner keeps it. */
export type Body = (...args: unknown[]) => unknown

/** A body that runs under its root. It has the same `length`, by which a runner tells whether it takes `done`. */
export function underRoot(body: Body, rootOf: () => TestRoot): Body {
  function test(this: unknown, ...args: unknown[]): unknown {
    return rootOf().run(() => body.apply(this, args))
  }
  return Object.defineProperty(test, 'length', { value: body.length })
}
