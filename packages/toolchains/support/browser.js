import { execSync } from 'node:child_process'
import { chromium } from 'playwright-core'

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

function findChromium() {
  try {
    return execSync('command -v chromium || command -v chromium-browser', { encoding: 'utf8' }).trim()
  } catch {
    throw new Error('The browser tests need `chromium` on PATH. On Debian: apt-get install chromium')
  }
}

/** Starts a headless Chromium that asks nothing of the network. */
export const launchBrowser = () => chromium.launch({ executablePath: findChromium(), args: OFFLINE })

/** What a script writes to a real browser's console. */
export async function consoleOf(content) {
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    const printed = []
    page.on('console', (message) => printed.push(message.text()))
    await page.addScriptTag({ content })
    return printed
  } finally {
    await browser.close()
  }
}
