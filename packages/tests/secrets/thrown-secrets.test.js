// A text that a call has hidden goes on with what the call throws, whatever that is.
import { setConfig } from 'logweave'
import { capture } from '../support/capture'
import { run } from '../support/compile'
import { outputsFor } from '../support/outputs'

const { lines } = capture()
beforeEach(() => setConfig({ redact: ['password'], include: { start: false } }))

const { app } = run(
  `class App {
    @Log() check(password, make) { throw make(password) }
    @Log() passUp(body) { return body() }
    @Log() async passUpLater(body) { await null; return await body() }
    @Log() handle(fault, read) { return this.respond(read(fault)) }
    @Log() respond(text) { return text }
  }
  export const app = new App()`,
  {},
  { options: { callTree: true } },
)

function thrownBy(body) {
  try {
    body()
  } catch (thrown) {
    return thrown
  }
}

const THROWN = [
  ['an error', (text) => new Error(`Bad ${text}`), (fault) => fault.message],
  ['a plain object', (text) => ({ detail: `Bad ${text}` }), (fault) => fault.detail],
  ['a list', (text) => [{ detail: `Bad ${text}` }], (fault) => fault[0].detail],
]

test.each(THROWN)('%s keeps it hidden in every output, wherever it lies', (_name, make) => {
  const fault = thrownBy(() => app.check('hunter2', make))
  for (const value of [fault, { fault }, Object.assign(new Error('Refused'), { response: { fault } })]) {
    for (const config of [{}, { redact: ['pin'] }]) {
      const { faults, ...outputs } = outputsFor([value], config)
      expect(faults).toEqual([])
      expect(JSON.stringify(outputs.event)).toContain('Bad [Redacted]')
      expect(JSON.stringify(outputs)).not.toContain('hunter2')
    }
  }
})

test.each(THROWN)('%s keeps it hidden in a handler, and in the calls below that', (_name, make, read) => {
  const fault = thrownBy(() => app.check('hunter2', make))
  expect(app.handle(fault, read)).toBe('Bad hunter2')
  const written = lines()
  expect(written[1]).toBe('App.respond -> done. Args: [Bad [Redacted]]. Res: Bad [Redacted].')
  expect(written.join()).not.toContain('hunter2')
})

test('a handler finds it in the cause of an error that no logged call has thrown', () => {
  const cause = thrownBy(() => app.check('hunter2', Error))
  app.handle(new Error('Refused', { cause }), (fault) => fault.cause.message)
  expect(lines()[1]).toBe('App.respond -> done. Args: [[Redacted]]. Res: [Redacted].')
})

describe('a thrown string', () => {
  const fail = (password) => () => app.check(password, (text) => `No ${text}, not ${text}`)
  const results = () => lines().map((line) => line.slice(line.indexOf('Res: ')))

  test('keeps it hidden as it passes up', () => {
    expect(thrownBy(() => app.passUp(fail('hunter2')))).toBe('No hunter2, not hunter2')
    expect(results()).toEqual(Array(2).fill('Res: No [Redacted], not [Redacted].'))
  })

  test('keeps it hidden as a cause', () => {
    const cause = thrownBy(fail('hunter2'))
    thrownBy(() =>
      app.passUp(() => {
        throw new Error(`Refused: ${cause}`, { cause })
      }),
    )
    const [, line] = lines()
    expect(line).toContain('Refused: No [Redacted], not [Redacted]')
    expect(line).not.toContain('hunter2')
  })

  test('keeps its own hidden among many that pass up at once', async () => {
    const passwords = Array.from({ length: 200 }, (_, index) => `hunter${index}`)
    await Promise.allSettled(passwords.map((each) => app.passUpLater(() => app.passUpLater(fail(each)))))
    expect(results()).toEqual(Array(600).fill('Res: No [Redacted], not [Redacted].'))
  })

  test('leaves the text itself nowhere, and hides nothing in another string', () => {
    thrownBy(fail('hunter2'))
    const { hiddenInStrings } = globalThis[Symbol.for('logweave')]
    expect(JSON.stringify([...hiddenInStrings])).not.toContain('hunter')
    thrownBy(() =>
      app.passUp(() => {
        throw 'No hunter3, not hunter2'
      }),
    )
    expect(results()[1]).toBe('Res: No hunter3, not hunter2.')
  })
})
