// Each folder holds what a released plugin made of `source.ts`. Libraries publish such code, so it has to print
// the same on every later runtime. Never compile a folder again: add one for a new format.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RUNTIME_IMPORTS } from '../../babel-plugin/src/names'
import { MARK_STDERR } from '../support/acceptance'
import { compile } from '../support/compile'
import { runNode } from '../support/node'

const read = (format, file) => readFileSync(join(__dirname, format, file), 'utf8')
const formats = readdirSync(__dirname).filter((name) => name.startsWith('format-'))
const settingsOf = (format) =>
  existsSync(join(__dirname, format, 'settings.json')) ? JSON.parse(read(format, 'settings.json')) : {}
const run = (code) => runNode({ 'main.mjs': code }, ['-r', MARK_STDERR, 'main.mjs'])

describe.each(formats)('%s', (format) => {
  const printed = { stdout: read(format, 'printed.txt'), stderr: '', status: 0 }

  test("the stored output runs on today's runtime", () =>
    expect(run(read(format, 'compiled.mjs'))).toEqual(printed))

  // `corrected.txt` has the lines after a correction that the migration page lists.
  const stdout = existsSync(join(__dirname, format, 'corrected.txt'))
    ? read(format, 'corrected.txt')
    : printed.stdout
  test("today's plugin gives its source the same lines", () =>
    expect(run(compile(read(format, 'source.ts'), settingsOf(format)))).toEqual({ ...printed, stdout }))
})

test.each(
  Object.values(RUNTIME_IMPORTS)
    .flatMap(({ name, leanName = name }) => [name, leanName])
    .filter((name) => name.startsWith('__')),
)('some stored output imports %s', (name) => {
  expect(formats.map((format) => read(format, 'compiled.mjs')).join()).toContain(`${name} as `)
})

describe("beside a copy of format 1's runtime in one process", () => {
  const OLD = { 'old.mjs': read('format-1', 'runtime.mjs') }
  const onOld = (code) => code.replaceAll(/(?<=from )['"]logweave['"]/g, "'./old.mjs'")
  const stored = read('format-1', 'compiled.mjs')
  const printed = { stdout: read('format-1', 'printed.txt'), stderr: '', status: 0 }

  test.each([
    ['the old copy loads first, and the code runs on the new one', `import './old.mjs'\n${stored}`],
    ['the new copy loads first, and the code runs on the old one', `import 'logweave'\n${onOld(stored)}`],
  ])('%s', (_name, code) =>
    expect(runNode({ ...OLD, 'main.mjs': code }, ['-r', MARK_STDERR, 'main.mjs'])).toEqual(printed),
  )

  test.each(['./old.mjs', 'logweave'])(
    'a class on each copy shares the config, formatter and secrets from %s',
    (source) => {
      const main = `
      import { Safe } from './library.mjs'
      import { ClassLoggerFormatterService, setConfig } from '${source}'
      import { Log, LogClass, resetConfig } from 'logweave'
      await new Promise((resolve) => setTimeout(resolve))
      resetConfig()
      console.log('own')
      setConfig({ formatter: new ClassLoggerFormatterService(), include: { start: false } })
      @LogClass({ redact: ['b'] }) class Mine extends Safe { @Log() m(value) { return this.plain(value) } }
      new Mine(1).m({ pin: 1, b: 2 })`
      const files = {
        ...OLD,
        'library.mjs': `${onOld(stored)}\nexport { Safe }`,
        'main.mjs': compile(main, { options: { callTree: true } }),
      }
      const hidden = '{"pin":"[Redacted]","b":"[Redacted]"}'
      expect(runNode(files, ['main.mjs']).stdout.split('own\n')[1].split('\n')).toEqual([
        'Mine.construct. Args: [[Redacted]].',
        'Safe.construct. Args: [[Redacted]].',
        `Mine.plain -> done. Args: [${hidden}].`,
        `Mine.m -> done. Args: [${hidden}]. Res: [object Object]0.`,
        '',
      ])
    },
  )
})
