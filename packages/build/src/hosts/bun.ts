// A preload for Bun.
import { readFileSync } from 'node:fs'
import { printWarnings } from '../problem'
import { loaderOf } from '../selection'
import { PrePass } from '../transform'

declare const Bun: {
  plugin(plugin: {
    name: string
    setup(build: { onLoad(options: object, load: (file: { path: string }) => object): void }): void
  }): void
}

const prePass = new PrePass(process.cwd())

/** Bun takes whatever a plugin loads for a module, so CommonJS and installed packages are left to it. */
const OWN_MODULES = /^(?!.*[\\/]node_modules[\\/]).*\.(?:tsx?|mts|mjs|jsx)$/

if (typeof Bun === 'undefined')
  throw new Error('logweave: logweave-build/bun is a preload for Bun. On Node, use logweave-build/register.')

Bun.plugin({
  name: 'logweave',
  setup(build) {
    build.onLoad({ filter: OWN_MODULES }, ({ path }) => {
      const code = readFileSync(path, 'utf8')
      const { woven, warnings } = prePass.transform(code, path)
      printWarnings(warnings)
      return { contents: woven?.code ?? code, loader: loaderOf(path) }
    })
  },
})
