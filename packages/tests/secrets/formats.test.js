// A password in a text is hidden to its end, by the rule of that text's format.
import fc from 'fast-check'
import { setConfig } from 'logweave'
import { generateKeyPairSync } from 'node:crypto'
import { rootCertificates } from 'node:tls'
import { stringify } from 'yaml'
import { capture, captureEvents } from '../support/capture'
import { run } from '../support/compile'

capture()

const { notes } = run('class Notes { @Log() add(text) {} }; export const notes = new Notes()')

let events
beforeEach(() => {
  events = captureEvents()
  setConfig({ redactCredentials: true })
})
const shown = (text) => (notes.add(text), events.splice(0)[0].args.text)

/** Each piece can be told in the output, whatever signs stand around it. */
const passwordWithout = (signs) => {
  const sign = fc.constantFrom(
    ...[...' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'].filter((each) => !signs.includes(each)),
  )
  const gap = fc.array(sign, { maxLength: 2 }).map((each) => each.join(''))
  const piece = fc.constantFrom('HUSH', 'hush', 'Hush7', '4hush', 'the HUSH is')
  return fc
    .tuple(gap, fc.array(fc.tuple(piece, gap), { minLength: 1, maxLength: 4 }))
    .map((parts) => parts.flat(2).join(''))
    .map((text) => (signs.includes(' ') ? text.replaceAll(' ', '') : text.trim()))
}
const any = passwordWithout('')
/** A parser would take a leading quote or brace for the start of another form. */
const bare = (signs) => passwordWithout(signs).filter((text) => !/^(["'{]|\\")/.test(text))
const doubled = (text, sign) => text.replaceAll(sign, sign + sign)

test.each([
  ['ADO.NET', bare(';'), (text) => `Server=KEPT;User Id=app;Password=${text};Encrypt=true`],
  ['ADO.NET, first', bare(';'), (text) => `Password=${text};Server=KEPT`],
  ['ADO.NET, last', bare(';'), (text) => `Server=KEPT;Pwd=${text}`],
  ['ADO.NET, with spaces', bare(';'), (text) => `Server = KEPT; Password = ${text}; Encrypt = true`],
  [
    'ADO.NET, in quotes',
    passwordWithout('\\'),
    (text) => `Server=KEPT;Password="${doubled(text, '"')}";Encrypt=true`,
  ],
  ['ODBC', any, (text) => `Driver={SQL};Server=KEPT;PWD={${doubled(text, '}')}};UID=app`],
  ['JDBC', any, (text) => `jdbc:sqlserver://KEPT;user=app;password={${doubled(text, '}')}};encrypt=true`],
  ['libpq', any, (text) => `host=KEPT password='${text.replace(/['\\]/g, '\\$&')}' user=app`],
  ['libpq, bare', bare(" ='\\"), (text) => `host=KEPT password=${text} user=app`],
  ['a URL', passwordWithout(' '), (text) => `postgres://app:${text}@KEPT:5432/shop`],
  ['a URL in a message', passwordWithout(' '), (text) => `cannot reach redis://:${text}@KEPT/0 today`],
  ['a URL, encoded', any, (text) => `https://KEPT/in?user=app&password=${encodeURIComponent(text)}&page=2`],
  ['YAML', any, (password) => stringify({ db: { host: 'KEPT', password, port: 5432 } })],
  ['YAML, in a list', any, (password) => stringify([{ host: 'KEPT' }, { password, port: 5432 }])],
  ['YAML, folded', any, (text) => stringify({ password: `${text} `.repeat(9), host: 'KEPT' })],
  ['YAML, of several lines', any, (text) => stringify({ password: `${text}\n\n${text}`, host: 'KEPT' })],
  ['YAML, nested', any, (text) => stringify({ password: { old: text, new: [text] }, host: 'KEPT' })],
  ['INI', any, (text) => `[db]\nhost = KEPT\npassword = ${text}\nport = 5432\n`],
  ['INI, with CRLF', any, (text) => `[db]\r\nhost=KEPT\r\npassword=${text}\r\nport=5432\r\n`],
  ['.env', any, (text) => `DB_HOST=KEPT\nexport DB_PASSWORD=${text}\n`],
  ['JSON in JSON', any, (password) => JSON.stringify([JSON.stringify({ password, host: 'KEPT' })])],
])('%s', (_name, password, write) => {
  fc.assert(
    fc.property(password, (text) => expect(shown(write(text))).toMatch(/^(?![^]*hush)[^]*KEPT/i)),
    { seed: 20261225, numRuns: 1000 },
  )
})

test.each([
  ['rsa', 'pkcs1', { modulusLength: 1024 }],
  ['ec', 'sec1', { namedCurve: 'P-256' }],
  ['ed25519', 'pkcs8', {}],
])('a private key for %s is hidden under any name, and a public one is not', (kind, type, options) => {
  const { privateKey, publicKey } = generateKeyPairSync(kind, options)
  for (const cipher of [{}, { cipher: 'aes-256-cbc', passphrase: 'open' }]) {
    const pem = privateKey.export({ type, format: 'pem', ...cipher })
    const lines = pem.split('\n').filter((line) => line.length > 15 && !line.startsWith('-'))
    for (const text of [pem, JSON.stringify({ pem }), `privateKey: ${pem}`, 'x'.repeat(8000) + pem])
      expect(lines.filter((line) => shown(text).includes(line.slice(0, 16)))).toEqual([])
  }
  for (const text of [publicKey.export({ type: 'spki', format: 'pem' }), rootCertificates[0]])
    expect(shown(text)).toBe(text)
})

test.each([
  'TokenExpiredError: expired\n    at verify (src/token.js:12:3)',
  'user: guest\npassword: must have twelve characters',
  'http://localhost:4873/@shop/cart and http://[::1]:80/@shop',
  '{"max_tokens":100,"usage":{"total_tokens":7}}',
  'let user = name; password = read(input); done = true',
  'create({\n  user: name,\n  password: input,\n  port: 80\n})',
])('%j stays', (text) => expect(shown(text)).toBe(text))

describe('a guess stays near its call', () => {
  const SOURCE = `class Users {
    @Log() select(columns) { this.note(columns[1]); return new Promise(() => {}) }
    @Log() async later(columns) { await null; this.note(columns[1]); throw new Error(columns[1]) }
    @Log() note(text) {}
  }
  export const users = new Users()`

  test.each([false, true])('with callTree: %s', (callTree) => {
    const { users } = run(SOURCE, {}, { options: { callTree } })
    void users.select(['password', 'email'])
    users.note('email')
    const notes = events.filter(({ methodName, phase }) => methodName === 'note' && phase === 'start')
    expect(notes.map(({ args }) => args.text)).toEqual(['[Redacted]', 'email'])
  })

  test('it is hidden below an await, and in the error', async () => {
    const { users } = run(SOURCE, {}, { options: { callTree: true } })
    await users.later(['password', 'hunter2']).catch(() => {})
    expect([events.length, JSON.stringify(events).includes('hunter2')]).toEqual([4, false])
  })
})

test('the texts of an object under a secret name stay hidden where they come again', () => {
  const { users } =
    run(`class Users { @Log() save(password) { this.hash(password.props.value) } @Log() hash(plain) {} }
    export const users = new Users()`)
  users.save({ props: { value: 'hunter2' } })
  expect(events.map(({ args }) => Object.values(args)[0])).toEqual(Array(4).fill('[Redacted]'))
})
