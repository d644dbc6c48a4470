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
