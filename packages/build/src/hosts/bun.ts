// A preload for Bun.
import { readFileSync } from 'node:fs'
import { printWarnings } from '../problem'
import { loaderOf, packagesIncludedBy } from '../project/selection'
import { PrePass } from '../transform'

declare const Bun: {
  semver: { satisfies(version: string, range: string): boolean }
  version: string
  Transpiler: new (options: { loader: string }) => { scanImports(code: string): { path: string }[] }
  plugin(plugin: {
    name: string
    setup(build: { onLoad(options: object, load: (file: { path: string }) => object): void }): void
  }): void
}

if (typeof Bun === 'undefined')
  throw new Error('logweave: logweave-build/bun is a preload for Bun. On Node, use logweave-build/register.')

const prePass = new PrePass(process.cwd())

/** The project's own files, and those of the packages that `auto.include` names. A plugin cannot decline a file. */
function filter(): RegExp {
  const others = packagesIncludedBy(prePass.settingsFor().options)
    .map((name) => `(?!${name.replaceAll('.', '\\.').replace('/', '[\\\\/]')}[\\\\/])`)
    .join('')
  // Earlier releases take whatever a plugin loads for an ES module.
  const extensions = Bun.semver.satisfies(Bun.version, '>=1.5') ? '[cm]?[jt]s|[jt]sx' : 'tsx?|mts|mjs|jsx'
  return RegExp(`^(?!.*[\\\\/]node_modules[\\\\/]${others}).*\\.(?:${extensions})$`)
}

/** A script's name before the attributes of a static or a dynamic import. */
const WITH_ATTRIBUTES =
  /(['"])([^'"\n]{1,500}\.[cm]?[jt]sx?)(?=\1\s{0,20}(?:,\s{0,20}\{\s{0,20})?(?:with|assert)\s{0,20}[{:][^}]{0,100}['"](?:text|file)['"])/g

/** A plugin is not told that a script is imported as text. With a query, it does not come to us. */
function keepAssetsApart(code: string, loader: string): string {
  let imports: string[] | undefined
  return code.replace(WITH_ATTRIBUTES, (whole, _quote, name: string) => {
    imports ??= new Bun.Transpiler({ loader }).scanImports(code).map(({ path }) => path)
    return imports.includes(name) ? `${whole}?asset` : whole
  })
}

const isWatching = process.execArgv.some((flag) => flag === '--watch' || flag === '--hot')

Bun.plugin({
  name: 'logweave',
  setup(build) {
    build.onLoad({ filter: filter() }, ({ path }) => {
      // Bun watches only the files that it reads itself.
      if (isWatching) import(`${path}?watched`, { with: { type: 'text' } }).catch(() => {})
      const code = readFileSync(path, 'utf8')
      const { woven, warnings } = prePass.transform(code, path, { mayBeCommonJs: !/\.m[jt]s$/.test(path) })
      printWarnings(warnings)
      const loader = path.endsWith('.js') ? 'jsx' : loaderOf(path)
      return { contents: keepAssetsApart(woven?.code ?? code, loader), loader }
    })
  },
})
