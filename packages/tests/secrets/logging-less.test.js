// Logging less, or louder, never shows what `auto` alone would have hidden.
import fc from 'fast-check'
import { resetConfig, setConfig } from 'logweave'
import { capture } from '../support/capture'
import { run } from '../support/compile'

const { lines } = capture()

const level = fc.constantFrom('trace', 'debug', 'info', 'warn', 'error')
const layer = fc.record(
  { level, errorLevel: fc.oneof(level, fc.constant('silent')), minLevel: level },
  { requiredKeys: [] },
)
const decorator = (name) =>
  fc.oneof(
    fc.constant(''),
    layer.map((config) => `@${name}(${JSON.stringify(config)})`),
  )
const NAMES = [
  'Users.signUp',
  'Users.submit',
  'Users.getToken',
  'Users.sync',
  'Hasher.digest',
  'Hasher.refuse',
  'Users.*',
  '*.construct',
]
const filter = fc.array(fc.tuple(fc.constantFrom('', '-'), fc.constantFrom(...NAMES)), { maxLength: 3 })

const program = ([ofUsers, ofHasher], members) => `
  ${ofHasher} class Hasher {
    ${members[0]} digest(plain) { return plain.length }
    ${members[1]} refuse(plain) { throw new Error('not ' + plain) }
  }
  ${ofUsers} class Users {
    constructor(apiKey) {}
    ${members[2]} async signUp(name, password) { await null; new Hasher().digest(password); new Hasher().refuse(password) }
    ${members[3]} async submit(form) { await null; return new Hasher().digest(form.user.secret.base32) }
    ${members[4]} getToken() { return 'HUSH-token' }
    ${members[5]} sync() { return new Hasher().digest(this.getToken()) }
  }
  export const exercise = async () => {
    const users = new Users('HUSH-key')
    for (let turn = 0; turn < 2; turn++) {
      await users.signUp('ann', 'HUSH-password').catch(() => {})
      await users.submit({ user: { secret: { base32: 'HUSH-form' } } })
      users.sync()
    }
  }`

test('under any filters, levels and decorators', async () => {
  let count = 0
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(decorator('LogClass'), decorator('LogClass')),
      fc.array(decorator('Log'), { minLength: 6, maxLength: 6 }),
      layer,
      filter,
      fc.constantFrom('log', 'sink', 'sink that is off below warn'),
      async (classes, members, global, patterns, output) => {
        const { exercise } = run(program(classes, members), {}, { options: { auto: true, callTree: true } })
        const written = []
        const keep = (each) => void written.push(JSON.stringify(each))
        if (output.includes('off')) keep.isEnabled = (level) => level === 'warn' || level === 'error'
        resetConfig()
        setConfig({ ...global, filter: patterns.map((each) => each.join('')).join() })
        setConfig(output === 'log' ? { log: keep, logError: keep } : { sink: keep })
        await exercise()
        count += written.length
        expect(written.filter((each) => each.includes('HUSH'))).toEqual([])
      },
    ),
    { seed: 20261225, numRuns: 300 },
  )
  expect(count).toBeGreaterThan(1000)
})

test.each([
  ['a text', 'password', "'HUSH-1234'", 'password'],
  ['a value object', 'password', "{ text: 'HUSH-1234' }", 'password.text'],
  ['a text', 'token', "'HUSH-1234'", 'token'],
  ['a secret key', 'token', "{ data: { refresh_token: 'HUSH-1234' } }", 'token.data.refresh_token'],
])(
  'without callTree, a silenced call hides %s under the name %s in the calls below',
  (_, name, given, secret) => {
    const { exercise } = run(
      `class Client {
      send(body) {}
      refresh(${name}) { this.send(${secret}) }
    }
    export const exercise = () => new Client().refresh(${given})`,
      {},
      { options: { auto: true } },
    )
    setConfig({ filter: 'Client.send' })
    exercise()
    expect(lines()).toEqual([
      'Client.send. Args: [[Redacted]].',
      'Client.send -> done. Args: [[Redacted]]. Res: undefined.',
    ])
  },
)
