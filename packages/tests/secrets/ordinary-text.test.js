// The searches inside strings leave alone what holds no secret.
import fc from 'fast-check'
import { setConfig } from 'logweave'
import { capture, captureEvents } from '../support/capture'
import { run } from '../support/compile'

capture()

const { notes } = run('class Notes { @Log() add(text) {} }; export const notes = new Notes()')
const oneOf = (text) => fc.constantFrom(...text.split('|'))
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''))

const word = oneOf(
  'the|a|your|password|token|secret|key|must|be|is|has|twelve|characters|expired|bearer|of|user|code|state|sig|well-known|2026',
)
const sentence = joined(
  fc.array(word, { minLength: 3, maxLength: 12 }).map((words) => words.join(' ')),
  oneOf('.|?|!|, and so on.'),
)
const secretName = oneOf('password|token|apiKey|secret')
const prose = fc.oneof(
  sentence,
  joined(secretName, ': ', oneOf('must have twelve characters|is required|has expired|should not be empty')),
  joined('Use the --', secretName, ' ', oneOf('flag|option'), ' here.'),
  joined('See https://example.com/', word, '?code=WINTER&page=2'),
  joined('git clone ssh://git@example.com/', word),
)
const code = fc.oneof(
  joined('  ', secretName, ': ', oneOf('string|string;|user.password,|await hash(input),|null|() => {')),
  joined('const ', secretName, ' = ', oneOf('read(input)|await load()|options.token')),
  joined('if (', secretName, ' === undefined) throw new Error(message)'),
  joined('for (let i = n; i-- > 0; ) total -= ', secretName, '.length'),
  joined('function check(', secretName, ': string): boolean {'),
)

test.each([
  ['prose', prose, ' '],
  ['source code', code, '\n'],
])('%s passes through unchanged', (_name, piece, between) => {
  const events = captureEvents()
  setConfig({ redactCredentials: true })
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 6 }), (pieces) => {
      notes.add(pieces.join(between))
      expect(events.splice(0)[0].args.text).toBe(pieces.join(between))
    }),
    { seed: 20261224, numRuns: 3000 },
  )
})
