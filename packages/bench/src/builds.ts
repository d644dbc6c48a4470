// Lays out what the measuring processes load: the packed runtime, and the subjects in each build.
import { type PluginItem, transformSync } from '@babel/core'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { handLoggedClasses, loggedClasses } from './generate.js'

/** The folder of the compiled benchmark. The packed runtime is installed in it. */
export const HERE: string = import.meta.dirname

/** The transform that the peers need. */
export const LEGACY: PluginItem = ['@babel/plugin-proposal-decorators', { version: 'legacy' }]

/** A way to compile the subjects. */
export type Build = 'logweave' | 'plain' | 'by-hand' | 'class-logger' | 'logger-decorator'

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
}
