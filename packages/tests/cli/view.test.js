// `logweave view`, on the stored recording in each shape that people keep logs in.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { createProject, partOf } from '../support/cli'

const LOG = readFileSync(join(__dirname, '../released/recording-1/events.jsonl'), 'utf8')
const LINES = LOG.trimEnd().split('\n')
const WHOLE = '56 calls in 6 roots, 1 root failed.'
const TIME = '2026-01-02T03:04:05.678901234Z'
const each = (change) => LINES.map(change).join('\n')

function view(files, args = Object.keys(files), input) {
  const project = createProject(files)
  const { stderr, status } = project.logweave(['view', ...args], { input })
  const page = existsSync(project.path('logweave.html')) && project.read('logweave.html')
  return { said: stderr, status, page, calls: page && partOf(page, 'calls') }
}
const plain = view({ log: LOG })

test('the stored recording opens whole', () => {
  expect(plain).toMatchObject({ said: expect.stringContaining(`${WHOLE} The page is`), status: 0 })
  const values = partOf(plain.page, 'values')
  expect(values).toContain('[{"sku":"mug","name":"Blue mug","price":null},{"":"Product"}]')
  expect(values.join()).toContain('"message":"Blue mug has no price"')
  expect(partOf(plain.page, 'head')[0].methods).toContainEqual(
    expect.objectContaining({ name: 'pricing.line', file: 'src/pricing.js', line: 2 }),
  )
})

test.each([
  ['CRLF and a BOM', `\ufeff${LOG.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${LOG}`, 'utf16le')],
  ['gzip', gzipSync(LOG)],
  ['its numbers as text', LOG.replaceAll(/("(?:\w+Id|line|durationMs|at|pid)"):([\d.]+)/g, '$1:"$2"')],
  ['the prefix of Docker Compose', each((line) => `\x1b[36mweb-1  |\x1b[0m ${TIME} ${line}`)],
  ['the prefix of kubectl', each((line) => `[pod/web-5d4/app] ${line}`)],
  ["Docker's own file", each((line) => JSON.stringify({ log: `${line}\n`, stream: 'stdout', time: TIME }))],
  [
    "Kubernetes' own file, with lines in parts",
    each((line) => `${TIME} stdout P ${line.slice(0, 50)}\n${TIME} stdout F ${line.slice(50)}`),
  ],
])('a log with %s gives the same calls', (_name, log) => expect(view({ log }).calls).toEqual(plain.calls))

test('so does stdin', () => expect(view({}, ['-'], LOG).calls).toEqual(plain.calls))

test('other lines are counted', () =>
  expect(view({ log: `starting {\n{"msg":"hello"}\n${LOG}[1]\n` }).said).toContain(
    `${WHOLE} Passed over 3 other lines.`,
  ))

test.each([
  ['at once', { log: each((line) => `${line}\n${line.replace(/"pid":\d+/, '"pid":2')}`) }],
  ['one after another, with one pid', { a: LOG, b: LOG }],
])('two processes that ran %s do not mix', (_name, files) =>
  expect(view(files).said).toContain('112 calls in 12 roots, 2 roots failed.'),
)

test('a log that is cut off at both ends shows what it has', () =>
  expect(view({ log: LOG.slice(LOG.length / 4, -LOG.length / 4) })).toMatchObject({
    said: expect.stringMatching(/1 root failed, \d+ calls unfinished\. Passed over 2 other lines/),
    status: 0,
  }))

test('so does an archive', () =>
  expect(view({ log: gzipSync(LOG).subarray(0, 1500) }).said).toMatch(/\d+ calls unfinished/))

test('a line of 1 MB is read, and one past the limit is named', () => {
  const long = (length) => LINES[0].replace('"args":{}', `"args":{"text":"${'x'.repeat(length)}"}`)
  expect(view({ log: long(1_100_000) }).calls).toHaveLength(1)
  expect(view({ log: `${long(5_000_000)}\n${LOG}` }).said).toMatch(/over 4 MB[^]*limits\.length[^]*56 calls/)
})

test('events with values of the wrong kinds do no harm', () => {
  const odd = [null, 'x', -1, 1e300, [], {}].flatMap((value) =>
    Object.keys(JSON.parse(LINES[1])).map((key) => JSON.stringify({ ...JSON.parse(LINES[1]), [key]: value })),
  )
  expect(view({ log: odd.join('\n') })).toMatchObject({
    said: expect.stringContaining('The page is'),
    status: 0,
  })
})

test.each([
  [['missing.log'], 'cannot find the file missing.log'],
  [['node_modules'], 'node_modules is a folder'],
  [['text'], 'found no events in text, which has 1 line. It needs lines of JSON from jsonSink'],
  [['empty'], 'found no events in empty'],
  [['text', '--htm', 'x'], 'no flag --htm'],
  [['text', '--html', 'text'], '--html would write over text'],
  [[], 'view needs a log'],
])('view %j names the cause', (args, message) =>
  expect(view({ text: 'Cats.eat. Args: [].\n', empty: '' }, args)).toMatchObject({
    said: expect.stringContaining(message),
    status: 1,
    page: false,
  }),
)
