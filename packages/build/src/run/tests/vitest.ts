// Vitest's tests, by way of the hooks that a test file can register.
import { beginTests, TestRoot } from './roots'

interface Task {
  name: string
  suite?: Task
  file?: Task
  concurrent?: boolean
  /** `duration` is set once the last attempt is over, and the verdict stands. */
  result?: { state: string; duration?: number; errors?: unknown[] }
}

/** Vitest reads a hook's parameters for the fixtures that it wants, so each has to destructure this. */
interface Context {
  task: Task
}

interface Vitest {
  beforeEach(hook: (context: Context) => void): void
  afterEach(hook: (context: Context) => void): void
  afterAll(hook: () => void): void
  aroundEach?(hook: (runTest: () => Promise<void>, context: Context) => Promise<void>): void
}

const KEY = 'logweave.vitest'
/** Taken now, before any test can fake it. */
const soon = setImmediate

const isTestFile = (file: string, text: string): boolean =>
  /[._-](?:test|spec)\.[cm]?[jt]sx?$/.test(file) ||
  (/\bimport {[^{}]{1,500}} from ['"]vitest['"]/.test(text) && /\b(?:it|test)[.(]/.test(text))

/** A module's text, which for a test file first registers our hooks. No line moves. */
export const withVitestHooks = (file: string, text: string): string =>
  isTestFile(file, text) && !text.startsWith('#!')
    ? `import * as __vitest from 'vitest';globalThis.process?.[Symbol.for('${KEY}')]?.(__vitest);${text}`
    : text

const titleOf = ({ name, suite, file }: Task): string =>
  suite && suite !== file ? `${titleOf(suite)} > ${name}` : name

/** Vitest keeps an error as data, with its diff and both values in full. */
function revived(error: unknown): unknown {
  const { name, message, stack, cause } = (error ?? {}) as Partial<Error>
  if (typeof message !== 'string' || error instanceof Error) return error
  const Named = Object.defineProperty(class extends Error {}, 'name', { value: name ?? 'Error' })
  const copy = new Named(message, cause === undefined ? undefined : { cause: revived(cause) })
  return Object.defineProperties(copy, { name: { value: Named.name }, stack: { value: stack } })
}

const roots = new Map<Task, TestRoot>()

function rootOf(task: Task): TestRoot {
  if (!roots.has(task)) roots.set(task, new TestRoot(titleOf(task)))
  return roots.get(task)!
}

function settle(isFileOver = false): void {
  for (const [task, root] of roots) {
    const { state, duration, errors } = task.result ?? {}
    if (duration === undefined && !isFileOver && state !== 'skip') continue
    roots.delete(task)
    if (state === 'fail') root.fail(revived(errors?.at(-1)))
    else root.pass()
  }
}

function register({ aroundEach, beforeEach, afterEach, afterAll }: Vitest): void {
  beginTests()
  // Only this hook, which came with Vitest 4.1, can tell concurrent tests apart.
  aroundEach?.((runTest, { task }) => (task.concurrent ? rootOf(task).run(runTest) : runTest()))
  beforeEach(({ task }) => {
    settle()
    rootOf(task).resume()
  })
  afterEach(({ task }) => {
    roots.get(task)?.pause()
    soon(settle)
  })
  afterAll(() => settle(true))
}

/** Lets the test files of this thread register the hooks. `process` is the same in each of Vitest's realms. */
export const offerVitestHooks = (): void =>
  void Object.defineProperty(process, Symbol.for(KEY), { value: register })
