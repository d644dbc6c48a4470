import { resetConfig, setConfig } from 'logweave'
import { capture, settled } from '../support/capture'
import { run } from '../support/compile'

const { lines, faults } = capture()
const subject = (config) =>
  run('class A { @Log(config) m() { return 1 } } export default new A()', { config }).default
const broken = () => {
  throw 'fault'
}
const rejecting = async () => broken()

test.each([
  ['a sink', { sink: broken }, 2],
  ['an async sink', { sink: rejecting }, 2],
  ['isEnabled', { sink: Object.assign(() => {}, { isEnabled: broken }) }, 1],
  ['an async formatter', { formatter: { start: rejecting, end: rejecting } }, 2],
  [
    'a getter of the config',
    {
      get level() {
        return broken()
      },
    },
    1,
  ],
])('a fault in %s goes to onError', async (_name, config, count) => {
  expect(subject(config).m()).toBe(1)
  await settled()
  expect([faults(), lines()]).toEqual([Array(count).fill('fault'), []])
})

test.each([broken, rejecting])('a fault in onError goes nowhere', async (onError) => {
  expect(subject({ log: broken, onError }).m()).toBe(1)
  await settled()
  subject().m()
  expect(lines()).toHaveLength(2)
})

test('calls that onError makes are not logged', () => {
  const helper = subject()
  subject({ log: broken, onError: () => helper.m() }).m()
  expect(lines()).toEqual([])
})

test('the default onError does not flood', () => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => {})
  resetConfig()
  setConfig({ log: broken })
  const a = subject()
  for (let call = 0; call < 1000; call++) a.m()
  expect(error.mock.calls).toEqual([[expect.stringContaining('logweave'), 'fault']])
})

test('a stack overflow reaches the caller, and logging goes on after it', () => {
  const { a } = run(
    'class A { @Log({ log() {}, logError() {}, onError() {}, include: { result: false } }) m() { this.m() } } export const a = new A()',
  )
  expect(() => a.m()).toThrow('call stack')
  subject().m()
  expect(lines()).toHaveLength(2)
})
