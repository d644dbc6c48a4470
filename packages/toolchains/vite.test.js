import { execSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { installProject } from './support/project'

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]
const LINES = [
  'Basket.construct. Args: [owner=guest].',
  'Basket.add. Args: [item=3].',
  'Basket.add -> done. Args: [item=3]. Res: 1.',
  'Basket.pay. Args: [tip=2].',
  'Basket.#sum. Args: [].',
  'Basket.#sum -> done. Args: []. Res: 3.',
  'Basket.pay -> done. Args: [tip=2]. Res: guest paid 5.',
]

function findChromium() {
  try {
    return execSync('command -v chromium || command -v chromium-browser', { encoding: 'utf8' }).trim()
  } catch {
    throw new Error('The Vite tests need `chromium` on PATH. On Debian: apt-get install chromium')
  }
}

let project, browser
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE })
  project = installProject('vite')
})
afterAll(() => browser?.close())

/** Serves the app, and gives what its page writes to the console. */
async function consoleOf(command) {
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
    await server.stop()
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
