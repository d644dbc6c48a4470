// Mocha's tests, by way of the events that its runner sends to reporters.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beginTests, TestRoot } from './roots'

/** A test or a hook. */
interface Runnable {
  title: string
  fullTitle(): string
}

interface Runner {
  on(event: string, listener: (runnable: Runnable, error: unknown) => void): void
  run(...args: unknown[]): unknown
}

/** Mocha reports such a hook's failure by itself, with no test. */
const isForSuite = ({ title }: Runnable): boolean => /^"(?:before|after) all"/.test(title)

/** Mocha runs one thing at a time. */
function follow(runner: Runner): void {
  let root: TestRoot | undefined
  let isRetry = false
  function pass(): void {
    root?.pass()
    root = undefined
  }
  function begin(runnable: Runnable): void {
    if (!isRetry) pass()
    isRetry = false
    root ??= new TestRoot(runnable.fullTitle()).resume()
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

/** Follows each runner of the Mocha in a folder. This import is over before Mocha has loaded itself and the tests. */
export async function hookMocha(folder: string): Promise<void> {
  beginTests()
  const exported = await import(pathToFileURL(join(folder, 'lib/runner.js')).href)
  const prototype: Runner = (exported.Runner ?? exported.default).prototype
  const { run } = prototype
  prototype.run = function (...args) {
    follow(this)
    return run.apply(this, args)
  }
}
