// What is the same on every host, and what one path for a call has to get right.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ts from 'typescript'
import { bundle, page } from '../support/bundle'
import { createProject } from '../support/cli'
import { compile, IMPORTS } from '../support/compile'
import { runNode } from '../support/node'

test("the files for browsers hide process.env, and Node's requests with all that wraps them", () => {
  const source = `${IMPORTS}
    const [http, express, Fastify, Koa] = ['node:http', 'express', 'fastify', 'koa'].map((name) => module.require(name))
    class Probe { @Log({ include: { start: false } }) see(...values) {} }
    process.env.DB_URL = 'HUSH'
    const probe = new Probe()
    const fastify = Fastify().get('/', async (request, reply) => (probe.see(request, reply), ''))
    const apps = [
      (request, response) => (response.setHeader('set-cookie', 'HUSH'), probe.see(request, response, request.socket, { request }), response.end()),
      express().use((request, response) => (probe.see(request, response), response.end())),
      new Koa().use((context) => probe.see(context, context.request, context.response)).callback(),
      fastify.routing,
    ]
    probe.see(process.env, { env: process.env })
    fastify.ready(async () => {
      for (const app of apps) {
        const server = http.createServer(app).listen(0, '127.0.0.1')
        await new Promise((resolve) => server.once('listening', resolve))
        await fetch('http://127.0.0.1:' + server.address().port + '/?token=HUSH', { headers: { authorization: 'HUSH', connection: 'close' } })
        server.close()
      }
    })`
  const { stdout, stderr } = runNode({ 'main.cjs': bundle(compile(source), 'browser') }, ['main.cjs'])
  expect(stderr).toBe('')
  expect(stdout).not.toContain('HUSH')
  expect(stdout.trim().split('\n')).toHaveLength(5)
  expect(stdout).toMatch(
    /\[\[process.env\], {"env":"\[process.env\]"}\][^]*IncomingMessage {…}, ServerResponse {…}/,
  )
})

test('logRequests says that a browser has no server', () => {
  const source =
    "import { logRequests } from 'logweave/http'; try { logRequests() } catch (error) { console.log(error.message) }"
  expect(page(bundle(source, 'browser'))).toEqual([
    expect.stringContaining('A browser or an edge runtime has no server'),
  ])
})

const SPANS = `import { otelSink } from 'logweave/otel'
  import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node'
  new NodeTracerProvider().register()
  setConfig({ sink: otelSink() });`

test('under otelSink, what wraps an export that tsc has compiled runs once', () => {
  const project = createProject(
    {
      'package.json': { logweave: { callTree: true } },
      'tsconfig.json': {
        compilerOptions: { module: 'commonjs', target: 'es2022', outDir: 'dist', noCheck: true },
      },
      'till.ts':
        "import { logged } from 'logweave'; export const charge = logged((amount: number) => amount)",
      'main.ts': `import { setConfig } from 'logweave'; ${SPANS}
        const till = require('./till'), { charge } = till
        till.charge = (amount) => charge(amount) + 30
        console.log(till.charge(100))`,
    },
    ['logweave', 'typescript', '@opentelemetry'],
  )
  expect(project.logweave(['tsc'])).toMatchObject({ status: 0 })
  expect(project.node(['dist/main.js']).stdout).toBe('130\n')
})

test('under callTree and otelSink, a recursion gets through 623 levels', () => {
  const source = `${IMPORTS} ${SPANS}
    class Sums { @Log() upTo(n) { return n && n + this.upTo(n - 1) } }
    console.log(new Sums().upTo(623))`
  expect(
    runNode({ 'main.mjs': compile(source, { options: { callTree: true } }) }, ['--no-opt', 'main.mjs']),
  ).toEqual({
    stdout: '194376\n',
    stderr: '',
    status: 0,
  })
})

test("under callTree an async method ends one tick later, as the README's limits say", () => {
  const source = `${IMPORTS} setConfig({ enabled: false })
    class A { @Log() async m() {} }
    let ticks = 0, isOver
    new A().m().then(() => (isOver = true))
    while (!isOver) await ticks++
    console.log(ticks)`
  const [plain, tree] = [false, true].map(
    (callTree) => +runNode({ 'main.mjs': compile(source, { options: { callTree } }) }, ['main.mjs']).stdout,
  )
  expect(tree).toBe(plain + 1)
  expect(readFileSync(join(__dirname, '../../../README.md'), 'utf8')).toMatch(
    /## Limits[^]*`callTree`[^.]*tick[^]*## Beside/,
  )
})

describe('with one part deleted', () => {
  const SOURCE = join(__dirname, '../../runtime/src')
  const parts = readdirSync(join(SOURCE, 'parts')).filter((name) => !name.includes('.'))
  /** The parts that call on another. */
  const NEEDS = {
    counting: ['filters', 'timing', 'trees'],
    events: ['timing', 'filters'],
    fields: ['events', 'timing', 'filters'],
    filters: ['timing'],
    libraries: ['events', 'filters', 'timing', 'trees'],
  }

  test.each(parts)('the core and the parts that do not need %s still compile', (deleted) => {
    const folder = mkdtempSync(join(tmpdir(), 'logweave-parts-'))
    try {
      cpSync(SOURCE, folder, { recursive: true })
      rmSync(join(folder, 'parts', deleted), { recursive: true })
      writeFileSync(join(folder, 'packages.d.ts'), "declare module 'fast-safe-stringify'")
      const kept = parts.filter((name) => name !== deleted && !NEEDS[name]?.includes(deleted))
      const roots = [
        'host.d.ts',
        'packages.d.ts',
        'core/index.ts',
        ...kept.map((name) => `parts/${name}/index.ts`),
      ]
      const { compilerOptions } = JSON.parse(
        readFileSync(join(SOURCE, '../../../tsconfig.base.json'), 'utf8'),
      )
      const { options } = ts.convertCompilerOptionsFromJson(
        { ...compilerOptions, declaration: false },
        folder,
      )
      const problems = ts.getPreEmitDiagnostics(
        ts.createProgram(
          roots.map((file) => join(folder, file)),
          options,
        ),
      )
      expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([])
    } finally {
      rmSync(folder, { recursive: true })
    }
  })
})
