// Each folder holds what a released plugin made of `source.ts`. Libraries publish such code, so it has to print
// the same on every later runtime. Never compile a folder again: add one for a new format.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RUNTIME_IMPORTS } from '../../babel-plugin/src/names'
import { MARK_STDERR } from '../support/acceptance'
import { compile } from '../support/compile'
import { runNode } from '../support/node'

const read = (format, file) => readFileSync(join(__dirname, format, file), 'utf8')
const formats = readdirSync(__dirname).filter((name) => name.startsWith('format-'))
const run = (code) => runNode({ 'main.mjs': code }, ['-r', MARK_STDERR, 'main.mjs'])

describe.each(formats)('%s', (format) => {
  const printed = { stdout: read(format, 'printed.txt'), stderr: '', status: 0 }

  test("the stored output runs on today's runtime", () =>
    expect(run(read(format, 'compiled.mjs'))).toEqual(printed))

  test("today's plugin gives its source the same lines", () =>
    expect(run(compile(read(format, 'source.ts')))).toEqual(printed))
})

test.each(Object.values(RUNTIME_IMPORTS))('some stored output imports %s', (name) => {
  expect(formats.map((format) => read(format, 'compiled.mjs')).join()).toContain(`${name} as `)
})
