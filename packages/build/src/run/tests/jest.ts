// Jest's tests, by way of `handleTestEvent`, which jest-circus calls on a test file's environment.
import { beginTests, type Body, failFile, hearVerdicts, TestRoot, underRoot } from './roots'

interface Block {
  name: string
  parent?: Block
  children?: Test[]
}

interface Test extends Block {
  fn: Body
  concurrent?: boolean
  /** An item is what was thrown, or that and an error which has the test's place. */
  errors: unknown[]
}

interface CircusEvent {
  name: string
  test?: Test
  describeBlock?: Block
  hook?: { type: string }
  error?: unknown
}

interface Environment {
  global: Record<symbol, unknown>
  handleTestEvent?(event: CircusEvent, state: { rootDescribeBlock: Block }): unknown
}

/** What jest-circus exports: it runs one test file. */
export type RunFile = (
  global: object,
  project: object,
  environment: Environment,
  ...rest: unknown[]
) => unknown

const titleOf = ({ name, parent }: Block): string => (parent?.parent ? `${titleOf(parent)} ${name}` : name)

const testsIn = (block: Block): Test[] =>
  block.children!.flatMap((child) => (child.children ? testsIn(child) : child))

function followFile(environment: Environment): NonNullable<Environment['handleTestEvent']> {
  const roots = new Map<Test, TestRoot>()
  /** Those that have failed, and may be tried again. */
  const waiting = new Set<Test>()

  function rootOf(test: Test): TestRoot {
    if (!roots.has(test)) roots.set(test, new TestRoot(titleOf(test)))
    return roots.get(test)!
  }

  function settle(test: Test): void {
    const [first] = test.errors
    if (test.errors.length === 0) roots.get(test)?.pass()
    else rootOf(test).fail(Array.isArray(first) ? (first[0] ?? first[1]) : first)
    roots.delete(test)
    waiting.delete(test)
  }

  return ({ name, test, hook, describeBlock, error }, { rootDescribeBlock }) => {
    if (name === 'hook_failure' && hook?.type === 'afterAll') {
      // Any other hook's failure becomes that of its tests.
      new TestRoot(describeBlock?.parent ? titleOf(describeBlock) : 'afterAll', 'suite').fail(error)
    } else if (name === 'run_start') {
      hearVerdicts()
      for (const each of testsIn(rootDescribeBlock))
        if (each.concurrent) each.fn = underRoot(each.fn, () => rootOf(each))
    } else if (name === 'run_finish') {
      waiting.forEach(settle)
    } else if (test && (name === 'hook_start' || name === 'test_started' || name === 'test_fn_start')) {
      rootOf(test).resume()
    } else if (test && name === 'test_done') {
      if (test.errors.length === 0 || !environment.global[Symbol.for('RETRY_TIMES')]) return settle(test)
      waiting.add(test)
      rootOf(test).pause()
    }
  }
}

/** Gives a runner of files that tells us of each test, after the environment's own listener. */
export function withTestRoots(runFile: RunFile): RunFile {
  return async (global, project, environment, ...rest) => {
    beginTests()
    const [own, ours] = [environment.handleTestEvent, followFile(environment)]
    environment.handleTestEvent = (event, state) => {
      // The environment's own may change a verdict.
      const answer = own?.call(environment, event, state)
      return answer ? Promise.resolve(answer).then(() => ours(event, state)) : ours(event, state)
    }
    try {
      return await runFile(global, project, environment, ...rest)
    } catch (error) {
      failFile(`${rest[1]}`, error)
      throw error
    }
  }
}
