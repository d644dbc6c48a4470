// A run neither reads nor fills a tool's cache of compiled code: it would log nothing, or a later plain run would log.
// Jest keys its cache by the transformer, and tsx, swc and ts-node get woven text, so theirs tell the two apart.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** What turns off the caches of Babel, Turborepo and Nx. Turborepo also has to pass our variables on. */
export const WITHOUT_CACHES = {
  BABEL_DISABLE_CACHE: '1',
  TURBO_CACHE: 'local:,remote:',
  TURBO_ENV_MODE: 'loose',
  NX_SKIP_NX_CACHE: 'true',
}

/** Where this process is Vitest's command, adds the flag that keeps its modules off the disk. */
export function turnOffVitestCache(folder: string, main: string): void {
  if (main !== join(folder, 'vitest.mjs')) return
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const [major, minor, patch] = version.split(/[.-]/).map(Number)
  if (major < 4 || (major === 4 && minor === 0 && patch < 11)) return
  const end = process.argv.includes('--') ? process.argv.indexOf('--') : process.argv.length
  const name = major === 4 ? '--experimental.fsModuleCache' : '--fsModuleCache'
  const others = process.argv.slice(0, end).filter((word) => word.split('=')[0] !== name)
  process.argv.splice(0, end, ...others, `${name}=false`)
}
