import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { ADDRESS, copyProject, install, linesOf, Project, PROJECTS } from './support/project'

let cli
beforeAll(() => {
  cli = copyProject('nest-cli')
  cli.run('npm install')
})

/** The one entry that each template's test runner needs. */
const RUNNERS = {
  esm: [
    'vitest.config.ts',
    (text) =>
      `import logweave from 'logweave-build/vite';\n${text.replace('test: {', 'plugins: [logweave()], test: {')}`,
  ],
  cjs: [
    'jest.config.ts',
    (text) => text.replace("': 'ts-jest'", "': ['logweave-build/jest', { transformer: 'ts-jest' }]"),
  ],
}

describe.each(['esm', 'cjs'])('the %s template', (type) => {
  let project
  beforeAll(() => {
    if (!existsSync(cli.path(type)))
      cli.run(
        `nest new ${type} --type ${type} --skip-git --skip-install --skip-skills --no-observe --no-interactive -p npm`,
      )
    project = new Project(`nest-cli/${type}`)
    cpSync(join(PROJECTS, 'nest'), project.folder, { recursive: true })
    if (type === 'cjs') project.run('sed -i "s/[.]js\'/\'/" src/*.ts')
    project.run('npm install @nestjs/swagger@12.1.3 nestjs-pino@5.3.2 pino-http@11.0.0')
    install(project, 'logweave-build')
  })

  const ask = async (url, path) => (await fetch(url + path)).json()
  const withoutEntry = (check) =>
    project.with('nest-cli.json', (text) => text.replace(', "logweave-build/nest"', ''), check)

  /** What the app answers under `nest start`, and what it prints. */
  async function visit() {
    const { url, stop } = await project.serve('nest', 'start')
    const paths = ['/cat', '/names', '/api-json', '/cat?lives=10']
    const answers = await Promise.all(paths.map((path) => ask(url, path).catch(String)))
    await new Promise((resolve) => setTimeout(resolve, 300))
    return { answers, output: await stop(), declarations: project.read('dist/app.controller.d.ts') }
  }

  test('injects, logs through nestjs-pino, and has the schemas and declarations that it has without logweave', async () => {
    const plain = await withoutEntry(visit)
    const { answers, output, declarations } = await visit()
    expect(answers.slice(0, 2)).toEqual([{ name: 'Tom', lives: 9 }, ['Tom']])
    expect(JSON.stringify(answers[2].paths['/cat'].get.responses)).toContain('CatDto')
    expect([answers, declarations]).toEqual([plain.answers, plain.declarations])

    const records = linesOf(output).flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []))
    expect(records).toContainEqual(
      expect.objectContaining({
        msg: 'AppController.all -> done',
        req: expect.objectContaining({ url: '/names' }),
      }),
    )
    expect(records.find(({ msg }) => msg === 'AppService.find -> error').err.stack).toContain(
      'app.service.ts:20:',
    )
  })

  test("logweave run -- nest start shows the calls of an app without logweave, and none of the CLI's", async () => {
    const withoutOurs = (files, check) =>
      files.length === 0
        ? withoutEntry(check)
        : project.with(
            `src/${files[0]}.ts`,
            (text) => text.replaceAll(/^.*(@Log|'logweave'|logToPino).*$/gm, ''),
            () => withoutOurs(files.slice(1), check),
          )
    const output = await withoutOurs(['main', 'app.controller', 'app.service'], async () => {
      const { url, until, stop } = await project.serve('logweave', 'run', '--', 'nest', 'start')
      try {
        await ask(url, '/cat?lives=10')
        await until(/✗ HTTP\.GET/)
      } catch (error) {
        await stop()
        throw error
      }
      return stop()
    })
    expect(output).toMatch(
      /HTTP\.GET.*\n.* │ AppController\.find\(lives: "10"\)\n.* │ │ AppService\.find\(lives: 10\)/,
    )
    const owners = new Set(output.match(/(?<=^#\d+ (?:│ )*(?:new )?)\w+(?=[.(])/gm))
    expect([...owners].filter((name) => !/^(App\w+|Names|Base|CatDto|HTTP|main)$/.test(name))).toEqual([])
  })

  test('its own test runner logs', async () => {
    const [file, change] = RUNNERS[type]
    expect(await project.with(file, change, () => project.attempt('npm test'))).toMatchObject({ status: 0 })
  })

  if (type === 'cjs') {
    test('the webpack builder weaves too', () => {
      project.run(
        'npm install --no-save webpack@5.114.1 webpack-node-externals@3.0.0 tsconfig-paths-webpack-plugin@4.2.0',
      )
      project.run('nest build --builder webpack')
      expect(project.read('dist/main.js')).toContain('"src/app.service.ts"')
    })
    return
  }

  test('a type error is reported at its own line, and fails the build', async () => {
    const { stderr, status } = await project.with(
      'src/app.service.ts',
      (text) => text.replace('lives > 9', "lives > 'nine'"),
      () => project.attempt('nest build'),
    )
    expect([status, stderr]).toEqual([1, expect.stringMatching(/app\.service\.ts\S*:\S*20\S*:.*TS2365/)])
  })

  test('an incremental build keeps nothing from before the entry was added, or after it is removed', async () => {
    const isWoven = () => (project.run('nest build'), project.read('dist/app.service.js').includes('__weave'))
    await project.with(
      'nest-cli.json',
      (text) => text.replace('true', 'false'),
      async () => {
        expect([await withoutEntry(isWoven), isWoven(), await withoutEntry(isWoven)]).toEqual([
          false,
          true,
          false,
        ])
      },
    )
  })

  test('--watch picks up an edit, and goes on after a mistake', async () => {
    const watch = await project.serve('nest', 'start', '--watch')
    const file = 'src/app.service.ts'
    try {
      await project.with(
        file,
        (text) => text.replace('@LogClass()', '@Log()'),
        async () => {
          await watch.until(/app\.service\.ts\S*:\S*16\S*:.*goes on a member[^]*Found \d errors/)
          project.write(file, project.read(file).replace('@Log()', '@LogClass()').replace('Tom', 'Kit'))
          expect(await ask(await watch.until(ADDRESS), '/cat')).toEqual({ name: 'Kit', lives: 9 })
          await watch.until(/"msg":"AppService.find -> done"/)
        },
      )
    } finally {
      await watch.stop()
    }
  })
})
