// A `beforeAll`, or the top of a test file, runs outside any test. The runner then fails a test or a file with its error.
import { NONE, type PageData, State } from '../page-data'
import { Match, matchAmong, withCauses } from './same-error'

/** No more roots than this are compared with each test, so that the time stays linear. */
const MOST_WAITING = 20

/** Hangs each root that threw outside any test from the first test, suite or file that then failed with its error. */
export function adoptFailedHooks({ calls, methods, values }: PageData): void {
  const errorOf = (outcome: number): unknown =>
    outcome === NONE ? undefined : JSON.parse(values[outcome])[0]
  const failed = calls
    .map((call, index) => ({ call, index }))
    .filter(({ call }) => call.parent === NONE && call.state === State.Failed)
    .sort((a, b) => a.call.closed - b.call.closed)
  const waiting = new Map<number, typeof failed>()
  for (const each of failed) {
    const { call, index } = each
    const kind = methods[call.method].kind
    const before = waiting.get(call.process) ?? []
    if (kind === undefined) waiting.set(call.process, [each, ...before].slice(0, MOST_WAITING))
    if (kind !== 'test' || before.length === 0) continue
    const causes = withCauses(errorOf(call.outcome))
    const at = before.findIndex((hook) => matchAmong(causes, errorOf(hook.call.outcome)) !== Match.No)
    if (at >= 0) before.splice(at, 1)[0].call.parent = index
  }
}
