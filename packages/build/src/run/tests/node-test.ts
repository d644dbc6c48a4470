// The tests of node:test. Its hooks and reporters learn a verdict late or not at all, so this rests on its class Test.
import { createHook } from 'node:async_hooks'
import { beginTests, type Body, failFile, TestRoot, underRoot } from './roots'

interface Test {
  name: string
  parent: Test | null
  fn: Body
  skipped: boolean
  isTodo: boolean
  passed: boolean
  /** It wraps what was thrown. */
  error?: { cause?: unknown; failureType?: string }
  run(...args: unknown[]): unknown
  postRun(...args: unknown[]): unknown
}

const titleOf = ({ name, parent }: Test): string => (parent?.parent ? `${titleOf(parent)} > ${name}` : name)

/** For a timeout, the cause is only the text of the message. */
const thrownIn = ({ error }: Test): unknown =>
  /^(?:testCodeFailure|hookFailed|uncaughtException|unhandledRejection)$/.test(error?.failureType ?? '')
    ? error!.cause
    : new Error((error as Error | undefined)?.message)

const PARENT_VARIABLE = 'LOGWEAVE_IN_TEST_FILE'
let hasRunTest = false

function follow(prototype: Test): void {
  beginTests()
  const { run, postRun } = prototype
  const roots = new WeakMap<Test, TestRoot>()
  // Suites and hooks are of subclasses.
  const isTest = (test: Test): boolean =>
    Object.getPrototypeOf(test) === prototype && !!test.parent && !test.skipped
  function rootOf(test: Test): TestRoot {
    if (!roots.has(test)) roots.set(test, new TestRoot(titleOf(test)))
    return roots.get(test)!
  }

  prototype.run = function (...args) {
    if (isTest(this)) {
      hasRunTest = true
      const root = rootOf(this).resume()
      this.fn = underRoot(this.fn, () => root)
    }
    return run.apply(this, args)
  }
  prototype.postRun = function (...args) {
    // It starts the next test.
    roots.get(this)?.pause()
    const result = postRun.apply(this, args)
    if (isTest(this) && !this.passed && !this.isTodo) rootOf(this).fail(thrownIn(this))
    else if (
      this.constructor.name === 'Suite' &&
      /^(?:hookFailed|testCodeFailure)$/.test(this.error?.failureType ?? '')
    )
      new TestRoot(titleOf(this), 'suite').fail(thrownIn(this))
    else roots.get(this)?.pass()
    return result
  }
}

/** Waits for the first test, which is an async resource, and follows all of its class. */
export function hookNodeTest(main: string | undefined): void {
  if (main && process.env.NODE_TEST_CONTEXT) {
    // A script that a test starts has inherited the variable, and is no test file.
    const isTestFile = process.env[PARENT_VARIABLE] === undefined
    process.env[PARENT_VARIABLE] = ''
    if (isTestFile)
      process.once('uncaughtExceptionMonitor', (error) => hasRunTest || (beginTests(), failFile(main, error)))
  }
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== 'Test') return
      hook.disable()
      const prototype: Partial<Test> = Object.getPrototypeOf(resource)
      if (prototype.run && prototype.postRun) follow(prototype as Test)
    },
  }).enable()
}
