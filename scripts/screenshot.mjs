// Takes the README's picture, of the log that the demo has written. It needs `chromium` on PATH.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url))
const [log, page] = ['shop.log', 'picture.html'].map((name) => pathOf(`packages/demo/dist/${name}`))
const picture = pathOf('docs/page.png')

// Stack traces would show where the clone is.
const recorded = readFileSync(pathOf('packages/demo/dist/shop.jsonl'), 'utf8')
writeFileSync(log, recorded.replaceAll(pathOf('packages/demo/'), ''))
execFileSync(process.execPath, [pathOf('packages/build/dist/cli.cjs'), 'view', log, '--html', page])

execFileSync(
  'chromium',
  [
    '--headless',
    // Chromium refuses to run as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--disable-background-networking',
    '--window-size=1280,640',
    '--force-device-scale-factor=1.5',
    '--virtual-time-budget=3000',
    `--screenshot=${picture}`,
    pathToFileURL(page).href,
  ],
  { stdio: 'pipe' },
)
console.log(`Wrote ${picture}`)
