// The monorepos that Nest's CLI generates: on webpack in version 11, and on rspack in 12.
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { ADDRESS, copyProject, install, Project, PROJECTS } from './support/project'

const SERVICE = `import { Injectable } from '@nestjs/common'
import { Log, LogClass } from 'logweave'

@Injectable()
@LogClass()
export class TillService {
  @Log() ring(price: number) {
    return { total: price }
  }
}
`
const MAIN = `import { Controller, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { TillModule, TillService } from '@app/till'
import { Log } from 'logweave'

@Controller()
class Shop {
  constructor(private readonly till: TillService) {}
  @Log() @Get() buy() {
    return this.till.ring(3)
  }
}

@Module({ imports: [TillModule], controllers: [Shop] })
class App {}

void NestFactory.create(App).then(async (app) => {
  await app.listen(0, '127.0.0.1')
  console.log(await app.getUrl())
})
`
const LIBRARY = 'libs/till/src/till.service.ts'
const WITH_PLUGIN = { plugins: ['logweave-build/nest'] }
const WITH_RSPACK = { builder: { type: 'rspack', options: { configPath: 'rspack.config.mjs' } } }

const having = (options) => (text) => {
  const config = JSON.parse(text)
  return JSON.stringify({ ...config, compilerOptions: { ...config.compilerOptions, ...options } })
}

function generate(version) {
  const cli = copyProject(`nest-cli-${version}`)
  cli.run('npm install')
  const isKept = existsSync(cli.path('shop'))
  const more = version === 12 ? '--skip-skills --no-observe --no-interactive' : ''
  if (!isKept) cli.run(`nest new shop --skip-git --skip-install -p npm ${more}`)
  const project = new Project(`nest-cli-${version}/shop`)
  // Version 11 asks for a prefix, and only a terminal can answer.
  const addLibrary =
    version === 11
      ? 'schematics @nestjs/schematics:library --name till --prefix @app'
      : "yes '' | nest g library till"
  if (!isKept)
    project.run(`export PATH="${cli.path('node_modules/.bin')}:$PATH"; nest g app second && ${addLibrary}`)
  install(project, 'logweave-build')
  project.write(LIBRARY, SERVICE)
  for (const app of ['shop', 'second']) project.write(`apps/${app}/src/main.ts`, MAIN)
  cpSync(join(PROJECTS, 'nest-monorepo'), project.folder, { recursive: true })
  return project
}

describe.each([
  [11, WITH_PLUGIN],
  [12, WITH_RSPACK],
])('Nest %s', (version, recipe) => {
  let project
  beforeAll(() => void (project = generate(version)))
  const under = (options, check) => project.with('nest-cli.json', having(options), check)

  test('serves a request with a logged library, and --watch picks up an edit', () =>
    under(recipe, async () => {
      const watch = await project.serve('nest', 'start', '--watch')
      try {
        expect(await (await fetch(watch.url)).json()).toEqual({ total: 3 })
        await watch.until(/Shop\.buy\. Args[^]*TillService\.ring -> done\. Args: \[3\]\. Res: \{"total":3\}/)
        await project.with(
          LIBRARY,
          (text) => text.replace(': price', ': 2 * price'),
          async () => {
            expect(await (await fetch(await watch.until(ADDRESS))).json()).toEqual({ total: 6 })
            await watch.until(/TillService\.ring -> done\. Args: \[3\]\. Res: \{"total":6\}/)
          },
        )
      } finally {
        await watch.stop()
      }
    }))

  test("a type error in the library fails the build, at the user's own line", () =>
    under(recipe, async () => {
      const wrong = (text) => text.replace(': price', ': price.nothing')
      const { stdout, stderr, status } = await project.with(LIBRARY, wrong, () =>
        project.attempt('nest build'),
      )
      expect([status, stdout + stderr]).toEqual([
        1,
        expect.stringMatching(/till\.service\.ts\S*[:(]\S*8[^]*TS2339/),
      ])
    }))

  if (version === 11) return

  test('the rspack builder gets its recipe, from the build and from check', () =>
    under({ ...WITH_PLUGIN, builder: 'rspack' }, () => {
      expect(project.attempt('nest build').stderr).toContain("from 'logweave-build/rspack'")
      expect(project.run('logweave check')).toContain("from 'logweave-build/rspack'")
    }))

  test('the swc builder, which loads no code of ours, gets its recipe from check', () =>
    under({ ...WITH_PLUGIN, builder: 'swc' }, () =>
      expect(project.run('logweave check')).toContain('-r @swc-node/register'),
    ))

  test('with the recipe, check has nothing to say', () =>
    under(recipe, () => expect(project.run('logweave check')).toContain('0 errors, 0 warnings')))

  test('--all weaves every app after a plain incremental build', async () => {
    const plain = { builder: 'tsc', deleteOutDir: false }
    const unwoven = () => {
      project.run('nest build --all')
      return project.attempt('grep -rL __weave dist --include=main.js').stdout.split('\n').filter(Boolean)
    }
    project.run('rm -rf dist')
    expect(await under(plain, unwoven)).toHaveLength(2)
    expect(await under({ ...plain, ...WITH_PLUGIN }, unwoven)).toEqual([])
  })
})
