// Vitest's tests, by way of the hooks that a test file can register.
import { runtimeFile } from '../settings'
import { beginTests, failFile, hearVerdicts, TestRoot } from './roots'

interface Task {
  name: string
  suite?: Task
  file?: Task
  filepath?: string
  /** Of a suite or a file. */
  tasks?: Task[]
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

/** Where the comments at the top of a text end. A pragma such as `@jsx` counts only ahead of every statement. */
function endOfComments(text: string): number {
  const skipped = /\s+|(?:\/\/|#!).*|\/\*[^]*?(?:\*\/|$)/y
  let end = 0
  while (skipped.test(text)) end = skipped.lastIndex
  return end
}

/** A module's text, which for a test file first registers our hooks. No line moves. */
export function withVitestHooks(file: string, text: string): string {
  const at = isTestFile(file, text) ? endOfComments(text) : text.length
  if (at === text.length) return text
  // The first import runs ahead of any that may throw.
  const ours = `import ${JSON.stringify(runtimeFile('in-vitest.cjs'))};import * as __vitest from 'vitest';`
  return `${text.slice(0, at)}${ours}globalThis.process?.[Symbol.for('${KEY}')]?.register(__vitest, globalThis);${text.slice(at)}`
}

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

/** A test file's global. */
type Realm = { __vitest_worker__?: { current?: Task } }

const followed = new WeakSet<Task>()

/** Gives the file that is loading. Vitest tells of an error in that only by giving the file a result. */
function followLoading({ __vitest_worker__: worker }: Realm): Task | undefined {
  beginTests()
  const file = worker?.current
  if (!file?.filepath || followed.has(file)) return file
  followed.add(file)
  const keep = (result: Task['result']): void => {
    Object.defineProperty(file, 'result', { value: result, writable: true })
    if (result?.state === 'fail') failFile(file.filepath!, revived(result.errors?.[0]))
  }
  return Object.defineProperty(file, 'result', {
    get: () => undefined,
    set: keep,
    enumerable: true,
    configurable: true,
  })
}

/** A suite has errors of its own where its `beforeAll` or `afterAll` has failed. */
function settleSuites(suite: Task): void {
  if (suite.result?.errors?.length)
    new TestRoot(titleOf(suite), 'suite').fail(revived(suite.result.errors[0]))
  for (const task of suite.tasks ?? []) if (task.tasks) settleSuites(task)
}

function register({ aroundEach, beforeEach, afterEach, afterAll }: Vitest, realm: Realm): void {
  const file = followLoading(realm)
  hearVerdicts()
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
  afterAll(() => {
    settle(true)
    if (file) soon(() => settleSuites(file))
  })
}

/** Lets the test files of this thread register the hooks. `process` is the same in each of Vitest's realms. */
export const offerVitestHooks = (): void =>
  void Object.defineProperty(process, Symbol.for(KEY), { value: { register, followLoading } })
