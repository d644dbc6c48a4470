// What `logweave view` makes of the logs that real apps write.
import { join } from 'node:path'
import { createProject, DIST, eventsIn, partOf } from '../support/cli'

function logOf(source) {
  const files = { 'package.json': { logweave: { auto: true, callTree: true } }, 'app.js': source }
  const project = createProject(files, ['logweave', 'pino', 'winston'])
  const { stdout, stderr } = project.node(['-r', join(DIST, 'register.cjs'), 'app.js'])
  expect(stderr).toBe('')
  project.write('log', stdout)
  return project
}

const WORK = `class Job { async run(name) { await new Promise((resolve) => setTimeout(resolve, 200)); this.step(name) } step(name) {} }`

test.each([
  [
    'pino in worker threads',
    `const { isMainThread, Worker, workerData } = require('node:worker_threads')
    require('logweave').setConfig({ sink: require('logweave/pino').pinoSink(require('pino')({}, { write: (line) => require('node:fs').writeSync(1, line) })) })
    if (isMainThread) for (const workerData of ['a', 'b']) new Worker(__filename, { workerData })
    else new Job().run(workerData)`,
  ],
  [
    'winston in a cluster',
    `const [cluster, w] = [require('node:cluster'), require('winston')]
    const logger = w.createLogger({ format: w.format.json(), transports: [new w.transports.Console()] })
    require('logweave').setConfig({ sink: require('logweave/winston').winstonSink(logger) })
    if (cluster.isPrimary) for (const NAME of ['a', 'b']) cluster.fork({ NAME })
    else new Job().run(process.env.NAME).then(() => cluster.worker.disconnect())`,
  ],
])('calls with the same id stay apart: %s', (_name, source) => {
  const { stdout } = logOf(`${WORK}\n${source}`).logweave(['view', 'log', '--all'])
  expect(
    stdout
      .replaceAll(/ {2}\d{4}-\S+/g, '')
      .match(/^Job\.run.*\n│ Job\.step.*/gm)
      .sort(),
  ).toEqual(['a', 'b'].map((name) => `Job.run(name: "${name}")\n│ Job.step(name: "${name}")`))
})

test("the app's own lines stand in order among a call's children, with all their keys", () => {
  const project = logOf(`const { currentFields, setConfig } = require('logweave')
    const logger = require('pino')({ mixin: currentFields })
    setConfig({ sink: require('logweave/pino').pinoSink(logger), include: { construct: false } })
    class Job { run() { this.step(); logger.info({ message: 'inner', v: 2 }, 'between'); this.step() } step() {} }
    new Job().run()`)
  project.logweave(['view', 'log'])
  const page = project.read('logweave.html')
  const [{ order, message, data }] = partOf(page, 'notes')
  const values = partOf(page, 'values').map((text) => JSON.parse(text)[0])
  expect([values[message], values[data]]).toEqual(['between', { message: 'inner', v: 2 }])
  expect(order).toBe(4)
})

test('a call that makes many logged calls says what logging those cost', () => {
  const project = createProject({
    'a.js': 'function step() {}\nfunction loop() { for (let n = 0; n < 500; n++) step() }\nloop()',
  })
  project.logweave(['run', '--json', 'log', 'a.js'])
  const { loggingMs, durationMs } = eventsIn(project.read('log')).at(-1)
  expect(loggingMs).toBeGreaterThan(0)
  expect(loggingMs).toBeLessThanOrEqual(durationMs)
})
