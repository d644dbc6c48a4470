// Tools and libraries that each need a project of their own for one rule.
import { rmSync } from 'node:fs'
import { copyProject, installPrePass, linesOf, tarballOf } from './support/project'

test('Jest 29 runs ES modules through ts-jest', () => {
  const project = installPrePass('jest-29', 'shop')
  const transformer = [
    'ts-jest',
    {
      useESM: true,
      tsconfig: {
        module: 'esnext',
        target: 'es2022',
        moduleResolution: 'bundler',
        experimentalDecorators: true,
      },
    },
  ]
  const config = {
    extensionsToTreatAsEsm: ['.ts'],
    transform: { '\\.ts$': ['logweave-build/jest', { transformer }] },
  }
  project.write('jest.config.json', JSON.stringify(config))
  expect(project.run('NODE_OPTIONS=--experimental-vm-modules jest --no-cache')).toContain('LOGGED 2')
})

test("Yarn's Plug'n'Play weaves CommonJS and ES modules", () => {
  const project = copyProject('yarn')
  project.run('npm install')
  project.write('app/package.json', '{ "private": true, "logweave": { "auto": true } }')
  project.write('app/yarn.lock', '')
  project.write('app/old.cjs', 'class Old {}; new Old()')
  project.write('app/main.mjs', "import './old.cjs'; class New {}; new New()")
  const registry = project.run('npm config get registry').trim()
  Object.assign(project.env, {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    YARN_NPM_MINIMAL_AGE_GATE: '0',
    YARN_PNP_ENABLE_ESM_LOADER: '1',
    YARN_GLOBAL_FOLDER: project.path('global'),
    XDG_CACHE_HOME: project.path('cache'),
  })
  project.run(
    `cd app && yarn add logweave@$(ls ${tarballOf('logweave')}) logweave-build@$(ls ${tarballOf('logweave-build')})`,
  )
  const run = (file) => linesOf(project.run(`cd app && yarn node --import logweave-build/register ${file}`))
  expect(run('old.cjs')).toEqual(['Old.construct. Args: [].'])
  expect(run('main.mjs')).toEqual(['Old.construct. Args: [].', 'New.construct. Args: [].'])
  for (const command of ['yarn logweave run main.mjs', 'yarn logweave run -- yarn node main.mjs'])
    expect(project.attempt(`cd app && ${command}`)).toMatchObject({
      stderr: expect.stringMatching(/new Old\(\)\n.*new New\(\)/),
      status: 0,
    })
})

test("a file that Analog compiles gets a warning, and logs once Analog's filter refuses it", () => {
  const project = installPrePass('analog', 'shop')
  rmSync(project.path('src/till.spec.ts'))
  project.write('tsconfig.lib.prod.json', project.read('tsconfig.json'))
  function build(options) {
    project.write(
      'vite.config.js',
      `import angular from '@analogjs/vite-plugin-angular'; import logweave from 'logweave-build/vite'
       export default { plugins: [logweave(), angular(${options})], build: { minify: false, lib: { entry: 'src/main.ts', formats: ['es'], fileName: 'main' } } }`,
    )
    const { stdout, stderr } = project.attempt('NG_CLI_ANALYTICS=false vite build')
    return stdout + stderr
  }
  expect(build('')).toMatch(/till\.ts logs nothing[^]*transformFilter/)
  expect(build("{ transformFilter: (_code, id) => !id.endsWith('till.ts') }")).not.toContain('logs nothing')
  expect(project.run('node dist/main.js')).toContain('Till.ring -> done')
})

test("an installed package's class-logger config counts, or the build gives the entry that makes it count", () => {
  const project = installPrePass('class-logger')
  project.write(
    'acme/package.json',
    '{ "name": "acme", "version": "1.0.0", "dependencies": { "class-logger": "1.2.0", "reflect-metadata": "0.1.14" } }',
  )
  project.write(
    'acme/index.js',
    `require('reflect-metadata'); const { Log, LogClass, setConfig } = require('class-logger')
     setConfig({ include: { args: false } }); exports.Log = Log; exports.LogClass = LogClass`,
  )
  project.write(
    'main.ts',
    "import { Log } from 'acme'\nclass Door { @Log() open(word: string) {} }\nnew Door().open('sesame')",
  )
  project.write(
    'build.mjs',
    "import { build } from 'esbuild'; import logweave from 'logweave-build/esbuild'; await build({ entryPoints: ['main.ts'], outfile: 'bundle.js', bundle: true, plugins: [logweave()] })",
  )
  const manifest = { ...JSON.parse(project.read('package.json')), logweave: { importSources: ['acme'] } }
  function installWith(more) {
    project.write('package.json', JSON.stringify({ ...manifest, ...more }))
    project.run('rm -rf node_modules package-lock.json && npm pack ./acme && npm install ./acme-1.0.0.tgz')
  }
  const LINES = 'Door.open.\nDoor.open -> done. Res: undefined.\n'
  const TSC = 'logweave tsc main.ts --noCheck --target es2022 --module commonjs'

  installWith({})
  expect(project.run('node build.mjs && node bundle.js')).toBe(LINES)
  const { stdout, status } = project.attempt(TSC)
  expect([status, stdout]).toEqual([1, expect.stringMatching(/main\.ts\(1,21\).*acme uses the setConfig/)])
  installWith(JSON.parse(`{${/"overrides": \{[^}]+\}/.exec(stdout)[0]}}`))
  expect(project.run(`${TSC} && node main.js`)).toBe(LINES)
})

test('otelSink makes spans although it is made before the SDK starts', () => {
  const project = installPrePass('otel')
  project.write(
    'main.cjs',
    `const { Log, setConfig } = require('logweave')
     setConfig({ sink: require('logweave/otel').otelSink() })
     class Cats { @Log() eat() {} }
     new Cats().eat()
     const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node')
     new NodeTracerProvider({ spanProcessors: [{ onStart() {}, onEnd: ({ name }) => console.log(name) }] }).register()
     new Cats().eat()`,
  )
  expect(project.run('node -r logweave-build/register main.cjs')).toBe('Cats.eat\n')
})
