// Mocha's tests, by way of the events that its runner sends to reporters.
import { EventEmitter } from 'node:events'
import { beginTests, failFile, hearVerdicts, TestRoot } from './roots'

/** A test or a hook. */
interface Runnable {
  title: string
  fullTitle(): string
}

interface Runner {
  on(event: string, listener: (runnable: Runnable, error: unknown) => void): void
  suite?: object
}

/** Mocha reports such a hook's failure by itself, with no test. */
const isForSuite = ({ title }: Runnable): boolean => /^"(?:before|after) all"/.test(title)

/** Mocha runs one thing at a time. */
function follow(runner: Runner): void {
  hearVerdicts()
  let root: TestRoot | undefined
  let isRetry = false
  function pass(): void {
    root?.pass()
    root = undefined
  }
  function begin(runnable: Runnable): void {
    if (!isRetry) pass()
    isRetry = false
    root ??= new TestRoot(runnable.fullTitle(), isForSuite(runnable) ? 'suite' : 'it').resume()
  }
  runner.on('test', begin)
  runner.on('retry', () => void (isRetry = true))
  runner.on('hook', (hook) => isForSuite(hook) && begin(hook))
  runner.on('hook end', (hook) => isForSuite(hook) && pass())
  for (const event of ['pass', 'pending', 'end']) runner.on(event, pass)
  runner.on('fail', (runnable, error) => {
    ;(root ?? new TestRoot(runnable.fullTitle())).fail(error)
    root = undefined
  })
}

/** Under `--parallel` the workers follow the tests. Only what is thrown outside any is left for the main process. */
function followWorkers(runner: Runner): void {
  runner.on('fail', ({ title }, error) => {
    if (!title.startsWith('Uncaught error outside')) return
    const file = (error as { file?: unknown } | undefined)?.file
    if (typeof file === 'string') failFile(file, error)
    else new TestRoot(title, 'file').fail(error)
  })
}

/** Mocha tells of a file that throws as it loads only by printing the error. */
function followLoading(): () => void {
  const { error: print } = console
  function error(...args: unknown[]): void {
    if (typeof args[0] === 'string' && args[0].includes('Exception during run'))
      new TestRoot('loading', 'file').fail(args[1])
    print(...args)
  }
  console.error = error
  return () => void (console.error === error && (console.error = print))
}

/** Follows each runner as it starts. To import its class would race with Mocha's own loading, and differ by version. */
export function hookMocha(): void {
  beginTests()
  const stopFollowingLoading = followLoading()
  const { emit } = EventEmitter.prototype
  // An uncaught error makes a runner send `start` again.
  const followed = new WeakSet<Runner>()
  EventEmitter.prototype.emit = function (this: EventEmitter & Runner, event, ...args) {
    const name = event === 'start' && this.suite && !followed.has(this) && this.constructor.name
    if (name === 'Runner' || name === 'ParallelBufferedRunner') {
      followed.add(this)
      stopFollowingLoading()
      ;(name === 'Runner' ? follow : followWorkers)(this)
    }
    return emit.call(this, event, ...args)
  }
}
