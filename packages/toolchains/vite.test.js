import { readdirSync, rmSync } from 'node:fs'
import { launchBrowser } from './support/browser'
import { installProject } from './support/project'
import { EXAMPLE, EXAMPLE_LINES } from './support/readme'

const LINES = [
  'Basket.construct. Args: [owner=guest].',
  'Basket.add. Args: [item=3].',
  'Basket.add -> done. Args: [item=3]. Res: 1.',
  'Basket.pay. Args: [tip=2].',
  'Basket.#sum. Args: [].',
  'Basket.#sum -> done. Args: []. Res: 3.',
  'Basket.pay -> done. Args: [tip=2]. Res: guest paid 5.',
]

let project, browser
beforeAll(async () => {
  browser = await launchBrowser()
  project = installProject('vite')
})
afterAll(() => browser?.close())

/** Serves the app, and gives what its page writes to the console. */
async function consoleOf(command) {
  // Vite scans a program's imports only where it has no cache, and otherwise reloads for each new one.
  rmSync(project.path('node_modules/.vite'), { recursive: true, force: true })
  const server = await project.serve('vite', command, '--host', '127.0.0.1')
  const page = await browser.newPage()
  const lines = []
  // Vite's own client talks at `debug`.
  page.on('console', (message) => message.type() !== 'debug' && lines.push(message.text()))
  page.on('pageerror', (error) => lines.push(String(error)))
  try {
    await page.goto(server.url)
    await page
      .waitForFunction("document.title === 'guest paid 5'")
      .catch((error) => lines.push(error.message))
  } finally {
    await page.close()
    if (/reloading/.test(await server.stop())) lines.push('The page was reloaded.')
  }
  return lines
}

test('the dev server', async () => {
  expect(await consoleOf('dev')).toEqual(LINES)
})

test("a minified build logs the source's names", async () => {
  project.run('vite build')
  const [bundle] = readdirSync(project.path('dist/assets'))
  expect(project.read(`dist/assets/${bundle}`)).not.toMatch(/class Basket|Basket ?=/)
  expect(await consoleOf('preview')).toEqual(LINES)
})

test('callTree nests synchronous calls, and after an await gives no parent rather than a wrong one', async () => {
  const withTree = (text) => text.replace("['logweave']", "[['logweave', { callTree: true }]]")
  const program = () => `
    import { Log, setConfig } from 'logweave'
    import { tree } from 'logweave/tree'
    setConfig({ ...tree(), include: { argNames: true } })
    class Till {
      @Log() async pay(id: string) { this.sum(id); await null; this.stamp(id) }
      @Log() sum(id: string) { this.stamp(id) }
      @Log() stamp(id: string) {}
    }
    Promise.all([new Till().pay('a'), new Till().pay('b')]).then(() => (document.title = 'guest paid 5'))`
  const lines = await project.with('vite.config.js', withTree, () =>
    project.with('src/main.ts', program, () => consoleOf('dev')),
  )
  expect(lines.filter((line) => !line.includes('←'))).toEqual([
    '#1 Till.pay(id: "a")',
    '#1 │ Till.sum(id: "a")',
    '#1 │ │ Till.stamp(id: "a")',
    '#4 Till.pay(id: "b")',
    '#4 │ Till.sum(id: "b")',
    '#4 │ │ Till.stamp(id: "b")',
    '#7 Till.stamp(id: "a")',
    '#8 Till.stamp(id: "b")',
  ])
})

const withOptions = (options, check) =>
  project.with(
    'vite.config.js',
    (text) => text.replace("['logweave']", JSON.stringify([['logweave', options]])),
    check,
  )

function bundled() {
  project.run('vite build')
  return project.read(`dist/assets/${readdirSync(project.path('dist/assets'))[0]}`)
}

test.each([{}, { lean: true }])(
  'under %j, the lines of lean: false, from a smaller bundle and with no reload',
  async (options) => {
    const whole = await withOptions({ lean: false }, async () => {
      const { length } = bundled()
      expect(await consoleOf('preview')).toEqual(LINES)
      return length
    })
    await withOptions(options, async () => {
      expect(bundled().length).toBeLessThan(whole * 0.7)
      expect(await consoleOf('preview')).toEqual(LINES)
      expect(await consoleOf('dev')).toEqual(LINES)
    })
  },
)

test("the README's example", () =>
  project.with(
    'src/main.ts',
    () => `${EXAMPLE}document.title = 'guest paid 5'`,
    async () => {
      expect(await consoleOf('dev')).toEqual(EXAMPLE_LINES)
      bundled()
      expect(await consoleOf('preview')).toEqual(EXAMPLE_LINES)
    },
  ))

test("the docs' recipe has lines in the dev server, and none in a build", () =>
  project.with(
    'vite.config.js',
    () => project.read('recipe/vite.config.js'),
    async () => {
      expect(await consoleOf('dev')).toEqual(LINES)
      expect(bundled()).not.toContain('-> done')
      expect(await consoleOf('preview')).toEqual([])
    },
  ))
