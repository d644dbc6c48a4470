// Two published libraries, compiled whole under `auto`, do the same work as they do uncompiled.
import { setConfig } from 'logweave'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { capture } from '../support/capture'
import { compile, execute, ROOT } from '../support/compile'

capture()

function load(entry, options) {
  const cache = new Map()
  function loadFile(filename) {
    if (cache.has(filename)) return cache.get(filename).exports
    const code = compile(readFileSync(filename, 'utf8'), { options, filename, presets: [], compact: false })
    const { resolve } = createRequire(filename)
    const module = { exports: {} }
    cache.set(filename, module)
    const local = (name) => (name.startsWith('.') ? loadFile(resolve(name)) : require(name))
    execute(`(function (module, exports, require) {${code}\n})(own, own.exports, local)`, {
      given: { own: module, local },
    })
    return module.exports
  }
  return loadFile(require.resolve(entry))
}

const WORKLOADS = {
  yaml(yaml) {
    const text = readFileSync(join(ROOT, '../../pnpm-lock.yaml'), 'utf8').split('\n').slice(0, 120).join('\n')
    const document = yaml.parseDocument(
      `${text}\nextra: &a { set: !!set { x }, text: "é\\n" }\ncopy: *a # comment\n`,
    )
    document.setIn(['extra', 'list'], [1, { two: 2 }])
    return [String(document), document.toJS(), yaml.parseDocument('a: [1\nb: : 2').errors.map(String)]
  },
  luxon({ DateTime, Duration, Interval }) {
    const start = DateTime.fromISO('2024-02-28T22:30', { zone: 'Europe/Oslo' })
    const parts = Interval.after(start, Duration.fromISO('P60D')).splitBy({ days: 6 })
    return [
      parts.map(({ end }) => [
        end.setZone('Asia/Tokyo').toFormat('ccc dd LLL yyyy HH:mm ZZ'),
        end.diff(start, ['weeks', 'hours']).toISO(),
      ]),
      DateTime.fromFormat('31/02/2024', 'dd/MM/yyyy').invalidExplanation,
    ]
  },
}

test.each(Object.keys(WORKLOADS))('%s', (name) => {
  const counts = { started: 0, ended: 0 }
  const log = (line) =>
    /^\S+\.construct\./.test(line) || counts[/^\S+ -> /.test(line) ? 'ended' : 'started']++
  setConfig({ log, logError: log, limits: { length: 200 }, include: { classInstance: true } })
  expect(WORKLOADS[name](load(name, { auto: true }))).toEqual(WORKLOADS[name](load(name, false)))
  expect(counts.started).toBeGreaterThan(500)
  expect(counts.ended).toBe(counts.started)
})
