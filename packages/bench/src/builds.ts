// Lays out what the measuring processes load: the packed runtime, and the subjects in each build.
import { type PluginItem, transformSync } from '@babel/core'
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { handLoggedClasses, loggedClasses } from './generate.js'

/** The folder of the compiled benchmark. The packed runtime is installed in it. */
export const HERE: string = import.meta.dirname

/** The transform that the peers need. */
export const LEGACY: PluginItem = ['@babel/plugin-proposal-decorators', { version: 'legacy' }]

/** esbuild's options for each kind of bundle. The plugin has its default options in all. */
export const BUNDLES = {
  'node-bundle': { platform: 'node' },
  'browser-bundle': { platform: 'browser' },
  'keep-names-bundle': { platform: 'browser', keepNames: true },
} as const

/** One of them. */
export type Bundle = keyof typeof BUNDLES

/** A way to compile the subjects. */
export type Build =
  Bundle | 'logweave' | 'call-tree' | 'plain' | 'by-hand' | 'class-logger' | 'logger-decorator'

/** Compiles TypeScript to an ES module. */
export const compile = (source: string, plugins: PluginItem[]): string =>
  transformSync(source, {
    cwd: HERE,
    filename: 'logged.ts',
    configFile: false,
    compact: false,
    presets: ['@babel/preset-typescript'],
    plugins,
  })!.code!

/** Installs the runtime from its tarball, ahead of the workspace's link to it. */
export function installRuntime(home = HERE, packages = join(HERE, '../..')): void {
  const folder = join(home, 'node_modules/logweave')
  mkdirSync(folder, { recursive: true })
  const options = { cwd: folder, encoding: 'utf8' } as const
  const tarball = execFileSync('npm', ['pack', '--silent', join(packages, 'runtime')], options).trim()
  execFileSync('tar', ['-xzf', tarball, '--strip-components=1'], options)
}

/** The public `setConfig` would link every part. */
const IN_SIGHT = `import { setConfig as set } from 'logweave'
  export const setConfig = ({ log, enabled }) => set({ log, enabled })`

/** A minified bundle. One for browsers has only the parts that its own source links. */
function bundled(source: string, kind: Bundle, plugin: string, resolveDir: string): string {
  const contents = compile(source.replace("export { setConfig } from 'logweave'", IN_SIGHT), [plugin])
  const options = { bundle: true, minify: true, format: 'esm', write: false, ...BUNDLES[kind] } as const
  return buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles[0].text
}

/** Writes each build of the subjects. */
export function writeSubjects(home = HERE, plugin = 'logweave'): void {
  const read = (name: string): string => readFileSync(join(HERE, '../src/subjects', name), 'utf8')
  const logged = [read('logged.ts'), loggedClasses(200)]
  const forPeer = (peer: Build): string[] =>
    logged.map((source) => compile(source.replaceAll("'logweave'", `'../peers/${peer}.js'`), [LEGACY]))
  const bundles = (kind: Bundle): string[] => logged.map((source) => bundled(source, kind, plugin, home))
  const builds: Record<Build, string[]> = {
    logweave: logged.map((source) => compile(source, [plugin])),
    'node-bundle': bundles('node-bundle'),
    'browser-bundle': bundles('browser-bundle'),
    'keep-names-bundle': bundles('keep-names-bundle'),
    'call-tree': logged.map((source) => compile(source, [[plugin, { callTree: true }]])),
    plain: logged.map((source) => compile(source, [[plugin, { strip: true }]])),
    'by-hand': [read('by-hand.ts'), handLoggedClasses(200)].map((source) => compile(source, [])),
    'class-logger': forPeer('class-logger'),
    'logger-decorator': forPeer('logger-decorator'),
  }
  const write = (name: string, code: string): void => writeFileSync(join(home, `subjects/${name}.js`), code)
  mkdirSync(join(home, 'subjects'), { recursive: true })
  for (const [build, [few, many]] of Object.entries(builds)) {
    write(build, few)
    write(`${build}-many`, many)
  }
  write('service-logweave', compile(read('service.ts'), [plugin]))
  write('service-call-tree', compile(read('service.ts'), [[plugin, { callTree: true }]]))
  write('service-plain', compile(read('service.ts'), [[plugin, { strip: true }]]))
  write('service-by-hand', compile(read('service-by-hand.ts'), []))
  writeLoggedYaml(join(home, 'subjects/yaml'), [plugin, { auto: true }])
  // Another checkout may not know the option.
  if (home === HERE)
    writeLoggedYaml(join(home, 'subjects/yaml-library'), [plugin, { auto: true, library: 'yaml' }])
}

/** Lays the same out for the plugin and runtime of another checkout, which has been built. Gives its folder. */
export function layOutOther(checkout: string): string {
  const home = join(HERE, 'other')
  for (const file of readdirSync(HERE).filter((name) => name.endsWith('.js')))
    cpSync(join(HERE, file), join(home, file))
  installRuntime(home, join(checkout, 'packages'))
  writeSubjects(home, join(checkout, 'packages/babel-plugin/dist/index.cjs'))
  return home
}

/** The yaml package as published, with every class logged. */
function writeLoggedYaml(folder: string, plugin: PluginItem): void {
  const source = dirname(createRequire(import.meta.url).resolve('yaml'))
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.js'),
  )
  for (const file of files) {
    const target = join(folder, file)
    const options = { configFile: false, babelrc: false, cwd: HERE, sourceType: 'script' } as const
    const code = readFileSync(join(source, file), 'utf8')
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, transformSync(code, { ...options, plugins: [plugin] })!.code!)
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }')
}
