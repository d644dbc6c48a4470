// Real libraries beside logged code: what they do stays the same, and their secrets stay out.
import { launchBrowser } from './support/browser'
import { startPostgres } from './support/postgres'
import { installProject, linesOf } from './support/project'

let project, browser
beforeAll(async () => {
  project = installProject('libraries')
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

const AUTO = ['logweave', { auto: { functions: 'all' }, callTree: true }]
function build(file, platform, ...plugins) {
  project.run(`node build.cjs ${file} ${platform} '${JSON.stringify(plugins)}'`)
  return project.read(platform === 'node' ? 'out.mjs' : 'out.js')
}

/** Opens an empty page. `run` adds a module to it, and `messages` has what its console is given. */
async function openPage() {
  const page = await browser.newPage()
  const messages = []
  page.on('console', (message) => message.text().includes('React DevTools') || messages.push(message))
  page.on('pageerror', (error) => messages.push({ text: () => String(error), type: () => 'uncaught' }))
  async function run(code) {
    await page.evaluate('window.hasRun = false')
    await page.addScriptTag({ content: `${code}\nwindow.hasRun = true`, type: 'module' })
    await page.waitForFunction('window.hasRun')
  }
  return { page, messages, run, texts: () => messages.map((message) => message.text()) }
}

describe('the error of a failed insert on PostgreSQL', () => {
  let postgres
  beforeAll(async () => void (postgres = await startPostgres()))
  afterAll(() => postgres?.stop())

  test.each(['lines', 'events'])('has its SQL and not the hash, in %s', (form) => {
    build('orms.js', 'node', ['logweave', { auto: true }])
    const output = project.run(`node out.mjs ${postgres.url} ${form} 2>&1`)
    const errors = linesOf(output).filter((line) => line.includes('-> error'))
    expect(errors).toEqual(
      ['typeorm', 'drizzle', 'sequelize'].map((name) => expect.stringContaining(`Users.${name}`)),
    )
    expect(errors[1]).toMatch(/insert into/i)
    expect(output).not.toContain('N9qo8uLO')
  })
})

test("a URL that AWS's presigner has signed keeps its place, and loses what signs it", () => {
  build('presigner.js', 'node', AUTO)
  const { stdout, stderr } = project.attempt('AWS_EC2_METADATA_DISABLED=true node out.mjs')
  const { searchParams } = new URL(/https:\S+/.exec(stderr)[0])
  expect(stdout).toMatch(/Res: https:\/\/shop\.s3\S+invoice\.pdf\?.*X-Amz-Expires=900/)
  for (const secret of [searchParams.get('X-Amz-Signature'), 'MADEUPKEYID', 'made-up-'])
    expect(stdout).not.toContain(secret)
})

test('a job of p-queue hangs from the call that made it, and prints the secret of none', () => {
  build('queue.js', 'node', AUTO)
  const output = project.run('node out.mjs')
  const starts = JSON.parse(output).filter(({ phase }) => phase === 'start')
  const rootOf = ({ rootId }) => starts.find(({ callId }) => callId === rootId)
  const pairs = starts
    .filter(({ methodName }) => methodName === 'deliver')
    .map((each) => [each.args.to, rootOf(each).args.to])
  expect(pairs).toEqual(['ann', 'bob', 'cyd'].map((to) => [to, to]))
  expect(output).not.toContain('hunter22')
})

describe.each([
  ['first', (other) => [AUTO, other]],
  ['last', (other) => [other, AUTO]],
])('with our plugin %s', (_order, beside) => {
  test('Fast Refresh keeps state over an edit, and drops it when the hooks change', async () => {
    const { page, run, texts } = await openPage()
    async function send(change) {
      const built = () => build('counter.jsx', 'browser', ...beside('react-refresh/babel'))
      await run(await project.with('counter.jsx', change, built))
    }
    await run(build('refresh.jsx', 'browser'))
    await send((text) => text.replace('VERSION', 'one'))
    await page.evaluate('load().then((dom) => dom.createRoot(document.body).render(app))')
    await page.click('text=one 0')
    await send((text) => text.replace('VERSION', 'two'))
    await page.evaluate('refresh()')
    await page.waitForSelector('text=two 1')
    await send((text) =>
      text.replace('VERSION', 'three').replace('return useState', 'useState(1)\nreturn useState'),
    )
    await page.evaluate('refresh()')
    await page.waitForSelector('text=three 0')
    expect(texts()).toContainEqual(expect.stringMatching(/counter\.label -> done.*Res: two 1/))
  })

  test('React Compiler memoises what it does without us', () => {
    const caches = (...plugins) => build('counter.jsx', 'node', ...plugins).match(/\b_c\d*\(\d+\)/g)
    expect(caches('react-compiler')).not.toBeNull()
    expect(caches(...beside('react-compiler'))).toEqual(caches('react-compiler'))
    expect(project.read('out.mjs')).not.toContain('logweave')
  })
})

test("a React element, a ref and an event show what they are, and none of React's internals", async () => {
  const { run, texts } = await openPage()
  await run(build('values.jsx', 'browser', 'logweave'))
  const starts = texts().filter((line) => line.startsWith('Form.take. '))
  expect(starts).toEqual(
    [/ReactElement.*button/, /current.*HTMLButtonElement/, /Event.*click/].map((each) =>
      expect.stringMatching(each),
    ),
  )
  for (const line of starts) expect(line).not.toMatch(/_owner|Fiber|_targetInst|stateNode|.{400}/)
})

test('a logged call adds renders to a MobX reaction, unless it is passive', () => {
  build('store.js', 'node', 'logweave')
  expect([project.run('node out.mjs'), project.run('node out.mjs passive')]).toEqual(['2\n', '1\n'])
})

test('consoleSink writes a group for each root, open where it failed, with copies to unfold', async () => {
  const { messages, run, texts } = await openPage()
  await run(build('console.js', 'browser', ['logweave', { callTree: true }]))
  const roots = messages.filter(
    (message) => message.type().startsWith('startGroup') && message.text().includes('Till.ring'),
  )
  expect(roots.map((message) => message.type())).toEqual(['startGroupCollapsed', 'startGroup'])
  const values = await Promise.all(roots[0].args().map((arg) => arg.jsonValue()))
  expect(values).toContainEqual({ note: '100%d %c', pin: '[Redacted]' })
  expect(values[0]).not.toContain('100%d')
  expect(texts().join()).toContain('no note')
  expect(messages.filter((each) => each.type() === 'endGroup')).toHaveLength(
    messages.filter((each) => each.type().startsWith('startGroup')).length,
  )
})

test('pinoSink takes a child logger of pino 8 and 9 in a browser', async () => {
  const { run, texts } = await openPage()
  await run(build('pino.js', 'browser', 'logweave'))
  expect(texts()).toEqual(['Till.ring -> done 3', 'Till.ring -> done 3'])
})

describe('what is sent elsewhere as text runs there', () => {
  const sent = (...plugins) => (build('sent.js', 'node', ...plugins), linesOf(project.run('node out.mjs')))

  test("a worklet is what React Native's plugin makes of it without us", () => {
    const lines = sent(AUTO, 'react-native-worklets/plugin')
    const { worklet } = JSON.parse(lines.at(-1))
    expect(lines).toContain('Slider.reset. Args: [].')
    expect(worklet).toContain('value*2')
    expect(worklet).toBe(JSON.parse(sent('react-native-worklets/plugin').at(-1)).worklet)
  })

  test('a logged function runs in a page', async () => {
    const { forPage } = JSON.parse(sent(AUTO).at(-1))
    expect(forPage).toContain('.enter(')
    expect(await (await openPage()).page.evaluate(`(${forPage})('!')`)).toBe('#document!')
  })
})
