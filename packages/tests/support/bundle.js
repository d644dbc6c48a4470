import { buildSync } from 'esbuild'
import { runInNewContext } from 'node:vm'
import { ROOT } from './compile'

/** Leaves every package to Node but the runtime and its dependency. */
const OTHERS = Object.keys(require('../package.json').devDependencies).filter(
  (name) => !['logweave', 'fast-safe-stringify'].includes(name),
)

/** A real bundle of compiled code, with the runtime's files for Node or for browsers in it. */
export const bundle = (code, platform = 'node', more) =>
  buildSync({
    stdin: { contents: code, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: 'cjs',
    platform,
    external: ['node:*', ...OTHERS],
    keepNames: true,
    logLevel: 'error',
    ...more,
  }).outputFiles[0].text

/** Runs bundles one after another in a fresh realm, as scripts of one page, and gives what they print. */
export function page(...bundles) {
  const printed = []
  const log = (...values) => void printed.push(values.join(' '))
  runInNewContext(bundles.map((text) => `(() => {${text}\n})()`).join(';'), { console: { log, error: log } })
  return printed
}
