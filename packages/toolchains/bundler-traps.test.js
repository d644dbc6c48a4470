// What a bundler does beside compiling modules: assets, workers, other plugins, packages.
import { launchBrowser } from './support/browser'
import { installPrePass } from './support/project'

let project
beforeAll(() => {
  project = installPrePass('bundler-traps')
  project.write('cats.js', CATS)
})

const CATS = "import { Log } from 'logweave'\nexport class Cats { @Log() eat() { return 'purr' } }\n"
const EATEN = 'Cats.eat -> done. Args: []. Res: purr.'

const esbuild = (options) => {
  project.write(
    'build.js',
    `import { build } from 'esbuild'; import fs from 'node:fs'; import logweave from 'logweave-build/esbuild'
     const louder = { name: 'louder', setup: (b) => b.onLoad({ filter: /cats/ }, ({ path }) => ({ contents: fs.readFileSync(path, 'utf8').replace('purr', 'PURR') })) }
     await build({ entryPoints: ['main.js'], outfile: 'out.mjs', bundle: true, format: 'esm', target: 'es2022', plugins: [logweave()], ${options} })`,
  )
  return project.attempt('node build.js')
}

test.each(['webpack', 'rspack'])('%s leaves a script that is an asset as it is', (tool) => {
  project.write(
    'main.js',
    `import raw from './cats.js?raw'; import { Cats } from './cats.js'
     console.log(JSON.stringify([raw, require('fs').readFileSync(new URL('./cats.js', import.meta.url), 'utf8')])); new Cats().eat()`,
  )
  project.write(
    `${tool}.config.js`,
    `import logweave from 'logweave-build/${tool}'
     export default { entry: './main.js', mode: 'none', target: 'node', output: { filename: 'main.cjs', module: false, chunkFormat: 'commonjs' }, plugins: [logweave()],
       module: { rules: [{ test: /main/, type: 'javascript/auto' }, { resourceQuery: /raw/, type: 'asset/source' }] } }`,
  )
  project.run(`rm -rf dist && ${tool} build`)
  expect(project.run('node dist/main.cjs')).toBe(
    `${JSON.stringify([CATS, CATS])}\nCats.eat. Args: [].\n${EATEN}\n`,
  )
})

describe('esbuild', () => {
  test('leaves a script that is imported as text as it is', () => {
    project.write('main.js', "import text from './cats.js' with { type: 'text' }; process.stdout.write(text)")
    expect(esbuild('')).toMatchObject({ status: 0, stderr: '' })
    expect(project.run('node out.mjs')).toBe(CATS)
  })

  test('weaves what a later plugin loads, and warns of what an earlier one does', () => {
    project.write('main.js', "import { Cats } from './cats.js'; new Cats().eat()")
    expect(esbuild('plugins: [logweave(), louder]')).toMatchObject({ status: 0, stderr: '' })
    expect(project.run('node out.mjs')).toContain('Res: PURR.')
    expect(esbuild('plugins: [louder, logweave()]').stderr).toMatch(/cats\.js.*List logweave first/)
  })

  test('leaves a global script one, where it does not bundle', () => {
    project.write('main.js', 'class Global { go() {} }')
    expect(esbuild('bundle: false, format: undefined, plugins: [logweave({ auto: true })]').stderr).toContain(
      'global script',
    )
    expect(project.read('out.mjs')).not.toContain('logweave')
  })

  test('warns of a glob that matches nothing', () => {
    project.write('main.js', 'export {}')
    expect(esbuild("plugins: [logweave({ auto: { include: ['scr/**'] } })]").stderr).toContain(
      '"scr/**", which matches no file',
    )
  })

  test("keeps to an exclude above the root, and to another package's own strip", () => {
    project.write('repo/package.json', '{ "workspaces": ["*"] }')
    project.write('repo/app/package.json', '{ "logweave": { "auto": { "exclude": ["**/secrets/**"] } } }')
    project.write('repo/quiet/package.json', '{ "logweave": { "strip": true } }')
    project.write('repo/lib/package.json', '{}')
    const files = { Vault: 'lib/src/secrets/vault', Shelf: 'lib/src/shelf', Mouse: 'quiet/mouse' }
    for (const [name, file] of Object.entries(files))
      project.write(`repo/${file}.js`, `export class ${name} {}; new ${name}()`)
    project.write(
      'repo/app/main.js',
      Object.values(files)
        .map((file) => `import '../${file}.js'`)
        .join('\n'),
    )
    esbuild("absWorkingDir: process.cwd() + '/repo/app'")
    expect(project.run('node repo/app/out.mjs')).toBe('Shelf.construct. Args: [].\n')
  })
})

describe('Vite', () => {
  let browser
  beforeAll(async () => {
    browser = await launchBrowser()
    project.write(
      'vite.config.js',
      "import logweave from 'logweave-build/vite'\nexport default { plugins: [logweave()] }",
    )
    project.write(
      'index.html',
      '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
    )
  })
  afterAll(() => browser?.close())

  async function titleUnder(command) {
    const server = await project.serve('vite', command, '--host', '127.0.0.1')
    const page = await browser.newPage()
    try {
      await page.goto(server.url)
      await page.waitForFunction('document.title')
      return await page.title()
    } finally {
      await page.close()
      await server.stop()
    }
  }

  test('a worker logs in a build, and ?raw stays text', async () => {
    project.write(
      'worker.js',
      "import { setConfig } from 'logweave'; import { Cats } from './cats.js'; setConfig({ log: (line) => postMessage(line), include: { start: false } }); new Cats().eat()",
    )
    project.write(
      'main.js',
      `import raw from './cats.js?raw'
       new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => (document.title = data + raw.length)`,
    )
    project.run('vite build')
    expect(await titleUnder('preview')).toBe(EATEN + CATS.length)
  })

  test('a package that include names logs in the dev server', async () => {
    project.write('node_modules/pets/package.json', '{ "name": "pets", "version": "1.0.0" }')
    project.write('node_modules/pets/index.js', "exports.Cats = class Cats { eat() { return 'purr' } }")
    project.write(
      'main.js',
      "import { setConfig } from 'logweave'; import { Cats } from 'pets'; setConfig({ log: (line) => (document.title = line) }); new Cats().eat()",
    )
    expect(
      await project.withOptions({ auto: { include: ['node_modules/pets'] } }, () => titleUnder('dev')),
    ).toBe(EATEN)
  })

  test('auto leaves what Vitest hoists alone', async () => {
    project.write(
      'hoisted.test.js',
      `import { expect, test, vi } from 'vitest'
       import { Cats } from './cats.js'
       const { Fake } = vi.hoisted(() => ({ Fake: class { eat() { return 1 } } }))
       vi.mock('./cats.js', () => ({ Cats: class Mocked extends Fake { eat() { return super.eat() + 1 } } }))
       class Own { go() {} }
       test('runs', () => { new Own().go(); expect(new Cats().eat()).toBe(2) })`,
    )
    const printed = await project.withOptions({ auto: { functions: 'all' } }, () =>
      project.run('vitest run hoisted --reporter verbose'),
    )
    expect(printed).toContain('Own.go -> done')
  })
})
