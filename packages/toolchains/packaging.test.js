import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { copyProject, install, installProject, linesOf, Project, ROOT, tarballOf } from './support/project'

const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))

describe('the tarballs', () => {
  let project
  beforeAll(() => void (project = install(installProject('packaging'), 'logweave-build')))

  describe.each(['logweave', 'babel-plugin-logweave', 'logweave-build'])('%s', (name) => {
    const tarball = tarballOf(name)

    test('passes publint', () =>
      expect(project.run(`publint run ${tarball} --strict --level warning`)).toContain('All good'))

    test('passes attw', () =>
      expect(project.run(`attw ${tarball} --no-definitely-typed`)).toContain('No problems found'))

    test('holds the build, a README and a licence, and no more', () => {
      const files = readdirSync(project.path(`node_modules/${name}`)).filter(
        (file) => file !== 'node_modules',
      )
      expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json'])
      expect(JSON.parse(project.read(`node_modules/${name}/package.json`))).toMatchObject({
        engines: {},
        exports: {},
      })
    })
  })

  test.each([
    ['import', 'require'],
    ['require', 'import'],
  ])('setConfig through %s reaches a class loaded through %s', (configured, loaded) => {
    const [header, file] =
      loaded === 'import'
        ? ["import { Log } from 'logweave'; export const Cats", 'cats.mjs']
        : ["const { Log } = require('logweave'); exports.Cats", 'cats.cjs']
    project.write(`src/${file}`, `${header} = class Cats { @Log() eat() {} }`)
    project.run(`babel src/${file} --plugins logweave --out-file ${file}`)
    project.write(
      'main.cjs',
      `(async () => {
        const { setConfig } = await ${configured}('logweave'), { Cats } = await ${loaded}('./${file}')
        setConfig({ log: (line) => console.log('mine:', line), include: { start: false } })
        new Cats().eat()
      })()`,
    )
    expect(project.run('node main.cjs')).toBe('mine: Cats.eat -> done. Args: []. Res: undefined.\n')
  })
})

describe('the root package', () => {
  /** A repository of the files as they are now, committed or not. */
  function snapshot() {
    const repository = new Project('repository')
    const listed = execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard'], {
      cwd: ROOT,
      encoding: 'utf8',
    })
    for (const file of linesOf(listed))
      if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), repository.path(file))
    repository.run(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm test --allow-empty',
    )
    return repository.folder
  }

  test('installs from a git URL, with its subpaths, types, plugin, pre-pass and bin', () => {
    const project = copyProject('from-git')
    project.run(`npm install logweave@git+${pathToFileURL(snapshot())}`)
    project.run('tsc main.mts --noEmit --strict --module nodenext')
    project.run('babel main.mts --out-file main.mjs')
    expect(linesOf(project.run('node main.mjs'))).toEqual([
      'Cats.eat. Args: [milk].',
      'Cats.eat -> done. Args: [milk]. Res: milk: purr.',
      'pinoSink winstonSink tree',
    ])

    const entries = Object.keys(manifest('packages/build').exports).filter((entry) => !/json|bun/.test(entry))
    project.run(`node ${entries.map((entry) => `--import logweave/build${entry.slice(1)}`).join(' ')} -e 0`)
    project.run('logweave tsc main.mts --strict --module nodenext --outDir by-bin')
    expect(project.run('node by-bin/main.mjs')).toBe(project.run('node main.mjs'))
    expect(project.run('node --import logweave/build/register main.mts')).toBe(project.run('node main.mjs'))
  })

  test('has the version, dependencies and entries of the three that it stands for', () => {
    const [root, runtime, plugin, build] = [
      '.',
      'packages/runtime',
      'packages/babel-plugin',
      'packages/build',
    ].map(manifest)
    expect([runtime.version, plugin.version, build.version]).toEqual(Array(3).fill(root.version))
    expect(root.dependencies).toEqual({ ...plugin.dependencies, ...build.dependencies })
    expect(build.dependencies).toMatchObject(plugin.dependencies)
    expect(root.peerDependencies).toEqual(runtime.peerDependencies)
    const hosts = Object.keys(build.exports).flatMap((entry) =>
      entry.endsWith('.json') ? [] : `./build${entry.slice(1)}`,
    )
    expect(Object.keys(root.exports).sort()).toEqual(
      [...Object.keys(runtime.exports), './babel', ...hosts].sort(),
    )
  })
})
