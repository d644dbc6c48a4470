import { Log, setConfig } from 'logweave'
import { Mailer } from './mailer'
import { Store } from './store'

jest.mock('./mailer', () => {
  class FakeMailer {
    @Log()
    send(to: string): string {
      return `kept for ${to}`
    }
  }
  return { Mailer: FakeMailer }
})

const store = Store.first
let lines: string[]
beforeEach(() => {
  lines = []
  const keep = (line: string): void => void lines.push(line)
  setConfig({ log: keep, logError: keep, include: { start: false, args: false } })
})

test('a spy sees a logged method, replaces it and gives it back', () => {
  const spy = jest.spyOn(Store.prototype, 'grade')
  store.grade(5)
  spy.mockReturnValue('faked')
  expect(store.grade(6)).toBe('faked')
  expect(spy.mock.calls).toEqual([[5], [6]])
  spy.mockRestore()
  store.grade()
  expect(lines).toEqual(['Store.grade -> done. Res: small.', 'Store.grade -> done. Res: empty.'])
})

test('a class in a mock factory is logged', () => {
  expect(new Mailer().send('desk')).toBe('kept for desk')
  expect(lines).toEqual(['FakeMailer.send -> done. Res: kept for desk.'])
})

test("Node's own promises and errors are known for what they are", async () => {
  const failure = await store.load('missing').catch((error) => error)
  expect(failure).not.toBeInstanceOf(Error)
  expect(() => store.loadNow('missing')).toThrow('ENOENT')
  expect(lines).toEqual([
    expect.stringMatching(/^Store\.load -> error\. Res: Error {"code":"ENOENT",.*"message":"ENOENT/),
    expect.stringMatching(/^Store\.loadNow -> error\. Res: Error {"code":"ENOENT",.*"stack":/),
  ])
})
