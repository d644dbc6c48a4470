// While a call runs, no other call prints its secrets.
import { setConfig } from 'logweave'
import { capture } from '../support/capture'
import { run } from '../support/compile'

const { lines } = capture()

const PROGRAM = `
  class Users {
    @Log() async signIn(password, gate) { await gate }
    @Log() note(text) {}
  }
  export const users = new Users()`

const START = 'HUSH'.repeat(80)

test.each([
  ['of one length', ['HUSH-one', 'HUSH-two']],
  ['of which one begins the other', ['HUSH-one', 'HUSH-one-more']],
  ['that are the same', ['HUSH-one', 'HUSH-one']],
  ['that differ only after a long start', [`${START}-one`, `${START}-two`]],
  ['with the same long start and other lengths', [`${START}-one`, `${START}-one-more`]],
])('of two secrets %s, each stays hidden until its own call has ended', async (_, [first, second]) => {
  setConfig({ redact: ['password'] })
  const { users } = run(PROGRAM)
  const noted = (text) => (users.note(`before ${text} and after it`), lines().at(-1))
  let open
  const long = users.signIn(second, new Promise((resolve) => (open = resolve)))
  const short = users.signIn(first)

  expect(noted(first)).toMatch(/before \[Redacted\].*after it/)
  expect(noted(second)).toContain('before [Redacted] and after it')
  await short
  expect(noted(second)).toContain('before [Redacted] and after it')
  open()
  await long
  expect(noted(second)).toContain(second)
})

test.each([[[0]], [[1]], [[2]], [[2, 1]], [[0, 2]], [[1, 0, 2]]])(
  'of three silenced calls, those that still run hide their secrets once %j have ended',
  async (ended) => {
    setConfig({ redact: ['password'], filter: 'Users.note' })
    const { users } = run(PROGRAM)
    const secrets = ['HUSH-one', 'HUSH-two', 'HUSH-six']
    const opens = []
    const calls = secrets.map((secret) => users.signIn(secret, new Promise((open) => opens.push(open))))
    const end = (index) => (opens[index](), calls[index])
    const noted = () => (users.note(secrets.join(' ')), lines().at(-1))

    for (const index of ended) await end(index)
    expect(noted()).toContain(
      `[${secrets.map((secret, index) => (ended.includes(index) ? secret : '[Redacted]')).join(' ')}]`,
    )
    for (const index of secrets.keys()) await end(index)
    expect(noted()).toContain(secrets.join(' '))
  },
)
