import { cpSync, readdirSync, rmSync } from 'node:fs'
import { ALL_PROGRAMS, withRequire } from '../tests/support/acceptance'
import { runProgram } from './support/acceptance'
import { linesOf } from './support/project'
import { BY_AUTO, misplace, SHOP_LINES, testShop } from './support/shop'
import { installTypeScripts, shopOn, TSC } from './support/typescripts'

beforeAll(() => installTypeScripts('logweave-tsc'))

const configure = (project, options, more) => {
  const config = JSON.parse(project.read('tsconfig.json'))
  project.write(
    'tsconfig.json',
    JSON.stringify({ ...config, compilerOptions: { ...config.compilerOptions, ...options }, ...more }),
  )
}

describe.each([5, 6, 7])('TypeScript %s', (version) => {
  let project
  const run = () => project.run('node --enable-source-maps dist/main.js')

  describe.each(['logweave tsc -p . --incremental', 'logweave tsc -b'])('%s', (command) => {
    beforeAll(() => {
      project = shopOn(version, 'shop')
      // What it leaves must not be taken for done.
      project.run(command.replace('logweave tsc', TSC))
    })
    testShop(
      () => project,
      () => project.attempt(command),
      run,
    )

    test('a mistake is reported again by the next build', () =>
      project.with('src/till.ts', misplace, () => {
        project.attempt(command)
        expect(project.attempt(command).stdout).toContain('goes on a member')
      }))
  })

  test('the files that name no logging, and all declarations, are byte for byte those of tsc', () => {
    project = shopOn(version, 'same')
    const flags = '--declaration --declarationMap --inlineSourceMap --sourceMap false --inlineSources'
    project.run(`logweave tsc ${flags} && ${TSC} ${flags} --outDir by-tsc`)
    const differing = readdirSync(project.path('by-tsc')).filter(
      (file) => project.read(`dist/${file}`) !== project.read(`by-tsc/${file}`),
    )
    expect([differing, linesOf(run())]).toEqual([['main.js', 'till.js'], SHOP_LINES])
  })

  test.each(['', '--noEmitOnError', '--noEmit', '-b', '--pretty', '--version', '--nonsense', '-p missing'])(
    'with a type error, "%s" prints and ends as tsc does',
    (flags) => {
      project = shopOn(version, 'errors')
      project.write('src/till.ts', project.read('src/till.ts').replace('price < 0', "price < 'none'"))
      const outcome = (command) => ({
        ...project.attempt(`rm -rf dist *.tsbuildinfo; ${command} ${flags}`),
        files: project.attempt('ls dist').stdout,
      })
      expect(outcome('logweave tsc')).toEqual(outcome(TSC))
    },
  )

  test('metadata and import elision are as without logweave', () => {
    project = shopOn(version, 'metadata')
    configure(project, { emitDecoratorMetadata: true })
    project.write('src/loud.ts', "console.log('loaded'); export class Loud {}")
    project.write(
      'src/main.ts',
      `import 'reflect-metadata'
       import { LogClass } from 'logweave'
       import { Loud } from './loud.js'
       import { Till } from './till.js'
       const keep: ClassDecorator = () => {}
       @keep class Parent { constructor(till: Till) {} }
       @keep @LogClass({ methods: 'all' }) class Child extends Parent { hear(loud: Loud) {} }
       @keep @LogClass() class Bare {}
       console.log(Reflect.getMetadata('design:paramtypes', Child)[0].name, Reflect.getMetadataKeys(Bare))`,
    )
    project.run('logweave tsc')
    expect(run()).toBe('Till []\n')
  })

  test.each(['module', 'commonjs'])(
    'as %s, const enums are inlined, and only their imports dropped',
    (type) => {
      project = shopOn(version, 'enums')
      project.write('package.json', JSON.stringify({ type }))
      project.write(
        'src/sizes.ts',
        "console.log('loaded'); export const /* no */ enum Size { Big = 2, 'Very big' }",
      )
      project.write('src/units.ts', "export const units = { Big: 'kg' }")
      project.write('src/ambient.d.ts', 'declare namespace Shelf { const enum Row { Top = 7 } }')
      project.write(
        'src/main.ts',
        `import { Log, setConfig } from 'logweave'
       import * as sizes from './sizes.js'
       import { Size } from './sizes.js'
       import { units } from './units.js'
       setConfig({ include: { start: false } })
       class Scales {
         @Log() weigh(item = { Big: 1 }) {
           const enum Own { Tare = 5 }
           return [item.Big, Size.Big, sizes.Size['Very big'], Own.Tare, Shelf.Row.Top, units.Big]
         }
       }
       new Scales().weigh()`,
      )
      project.run('logweave tsc')
      expect(run()).toBe('Scales.weigh -> done. Args: []. Res: [1, 2, 3, 5, 7, kg].\n')
    },
  )

  test('-b builds references, each with the options of its own package.json', () => {
    project = shopOn(version, 'references')
    cpSync(project.path('src'), project.path('lib/src'), { recursive: true })
    configure(project, { composite: true })
    project.write('lib/tsconfig.json', project.read('tsconfig.json'))
    project.write('lib/package.json', '{ "type": "module", "logweave": { "auto": true } }')
    configure(project, {}, { references: [{ path: 'lib' }] })
    project.write('src/main.ts', project.read('src/main.ts').replace('./till.js', '../lib/dist/till.js'))
    project.run('logweave tsc -b')
    expect(run()).toContain(BY_AUTO)
  })

  test.each([['--watch'], ['-b', '--watch']])(
    '%s follows edits and options, and goes on after a mistake',
    async (...flags) => {
      project = shopOn(version, 'watch')
      const watch = project.start('logweave', 'tsc', ...flags)
      try {
        await watch.until(/Found 0 errors/)
        expect(linesOf(run())).toEqual(SHOP_LINES)
        const source = project.read('src/till.ts')
        project.write('src/till.ts', misplace(source))
        await watch.until(/till\.ts\(24,1\).*goes on a member[^]*Found \d errors/)
        project.write('src/till.ts', source.replace('+= price', '+= 2 * price'))
        await watch.until(/Found 0 errors/)
        expect(run()).toContain('Res: 6.')
        if (version === 7) return
        project.write('package.json', '{ "type": "module", "logweave": { "auto": true } }')
        await watch.until(/Starting compilation[^]*Found 0 errors/)
        expect(run()).toContain(BY_AUTO)
      } finally {
        await watch.stop()
      }
    },
  )

  describe('the acceptance programs', () => {
    const kindOf = ({ options, needsLegacyDecorators }) => JSON.stringify({ options, needsLegacyDecorators })
    const kinds = [...new Set(ALL_PROGRAMS.map(kindOf))]
    const folderFor = (program) => `kind-${kinds.indexOf(kindOf(program))}`
    let programs
    beforeAll(() => {
      programs = shopOn(version, 'acceptance')
      // They bend the types on purpose.
      for (const kind of kinds.map((text) => JSON.parse(text))) {
        const [folder, { options }] = [folderFor(kind), kind]
        configure(programs, { noCheck: true, experimentalDecorators: kind.needsLegacyDecorators })
        programs.write(`${folder}/package.json`, JSON.stringify({ type: 'module', logweave: options }))
        programs.write(`${folder}/tsconfig.json`, programs.read('tsconfig.json'))
      }
      for (const program of ALL_PROGRAMS)
        programs.write(`${folderFor(program)}/src/${program.name}.ts`, withRequire(program.source))
      programs.run('logweave tsc -b kind-*')
    })

    test.each(ALL_PROGRAMS)('$name', (program) =>
      expect(runProgram(programs, `${folderFor(program)}/dist/${program.name}.js`)).toEqual({
        stdout: program.stdout,
        stderr: '',
        status: 0,
      }),
    )
  })
})

test.each(['4.9.5', '7.0.2'])('TypeScript %s is named as one that cannot work', (version) => {
  const project = shopOn(5, 'unfit')
  rmSync(project.path('node_modules/typescript'))
  project.write('node_modules/typescript/package.json', JSON.stringify({ version }))
  expect(project.attempt('logweave tsc')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`TypeScript ${version} cannot work`),
  })
})

test('TypeScript 7: after a build that died as it took the logging out, the next leaves none', async () => {
  const project = shopOn(7, 'shop')
  const build = 'logweave tsc -p . --incremental'
  const logged = () => project.attempt('grep -rl __weave dist --include=*.js').stdout
  project.run(build)
  expect(logged()).not.toBe('')
  project.write(
    'die.cjs',
    `const fs = require('node:fs'), { writeFileSync } = fs
    fs.writeFileSync = (file, ...rest) =>
      /dist.*\\.js$/.test(file) ? process.kill(process.pid, 'SIGKILL') : writeFileSync(file, ...rest)`,
  )
  await project.withOptions({ strip: true }, () => {
    expect(project.attempt(`NODE_OPTIONS="-r ./die.cjs" ${build}`).status).not.toBe(0)
    expect(logged()).not.toBe('')
    project.run(build)
    expect(logged()).toBe('')
  })
})
