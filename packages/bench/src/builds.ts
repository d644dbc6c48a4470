// Lays out what the measuring processes load: the packed runtime, and the subjects in each build.
import { type PluginItem, transformSync } from '@babel/core'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { handLoggedClasses, loggedClasses } from './generate.js'

/** The folder of the compiled benchmark. The packed runtime is installed in it. */
export const HERE: string = import.meta.dirname

/** The transform that the peers need. */
export const LEGACY: PluginItem = ['@babel/plugin-proposal-decorators', { version: 'legacy' }]

/** A way to compile the subjects. */
export type Build = 'logweave' | 'call-tree' | 'plain' | 'by-hand' | 'class-logger' | 'logger-decorator'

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
export function installRuntime(): void {
  const folder = join(HERE, 'node_modules/logweave')
  mkdirSync(folder, { recursive: true })
  const options = { cwd: folder, encoding: 'utf8' } as const
  const tarball = execFileSync('npm', ['pack', '--silent', join(HERE, '../../runtime')], options).trim()
  execFileSync('tar', ['-xzf', tarball, '--strip-components=1'], options)
}

/** Writes each build of the subjects. */
export function writeSubjects(): void {
  const read = (name: string): string => readFileSync(join(HERE, '../src/subjects', name), 'utf8')
  const logged = [read('logged.ts'), loggedClasses(200)]
  const forPeer = (peer: Build): string[] =>
    logged.map((source) => compile(source.replaceAll("'logweave'", `'../peers/${peer}.js'`), [LEGACY]))
  const builds: Record<Build, string[]> = {
    logweave: logged.map((source) => compile(source, ['logweave'])),
    'call-tree': logged.map((source) => compile(source, [['logweave', { callTree: true }]])),
    plain: logged.map((source) => compile(source, [['logweave', { strip: true }]])),
    'by-hand': [read('by-hand.ts'), handLoggedClasses(200)].map((source) => compile(source, [])),
    'class-logger': forPeer('class-logger'),
    'logger-decorator': forPeer('logger-decorator'),
  }
  mkdirSync(join(HERE, 'subjects'), { recursive: true })
  for (const [build, [few, many]] of Object.entries(builds)) {
    writeFileSync(join(HERE, `subjects/${build}.js`), few)
    writeFileSync(join(HERE, `subjects/${build}-many.js`), many)
  }
  writeFileSync(join(HERE, 'subjects/service-logweave.js'), compile(read('service.ts'), ['logweave']))
  writeFileSync(
    join(HERE, 'subjects/service-plain.js'),
    compile(read('service.ts'), [['logweave', { strip: true }]]),
  )
  writeFileSync(join(HERE, 'subjects/service-by-hand.js'), compile(read('service-by-hand.ts'), []))
  writeLoggedYaml()
}

/** The yaml package as published, with every class logged. */
function writeLoggedYaml(): void {
  const source = dirname(createRequire(import.meta.url).resolve('yaml'))
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.js'),
  )
  for (const file of files) {
    const target = join(HERE, 'subjects/yaml', file)
    const options = { configFile: false, babelrc: false, cwd: HERE, sourceType: 'script' } as const
    const code = readFileSync(join(source, file), 'utf8')
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, transformSync(code, { ...options, plugins: [['logweave', { auto: true }]] })!.code!)
  }
  writeFileSync(join(HERE, 'subjects/yaml/package.json'), '{ "type": "commonjs" }')
}
