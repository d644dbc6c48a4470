import { spawnSync } from 'node:child_process'

/** The path of the browser that the page is timed in. */
export function findChromium(): string {
  const { stdout } = spawnSync('command -v chromium || command -v chromium-browser', {
    shell: true,
    encoding: 'utf8',
  })
  if (!stdout) throw new Error('The page is timed in Chromium. Install it, or name other sections to run.')
  return stdout.trim()
}
