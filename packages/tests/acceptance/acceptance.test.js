// compat/: whole programs beside what class-logger 1.3.0 printed for them.
// behaviour/: whole programs that assert a rule, and print "ok" last.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { COMMONJS, compile } from '../support/compile'
import { runNode } from '../support/node'

const read = (file) => readFileSync(join(__dirname, file), 'utf8')
const programs = ['compat', 'behaviour'].flatMap((folder) =>
  readdirSync(join(__dirname, folder))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file}`),
)

describe.each([
  ['main.mjs', []],
  ['main.cjs', [COMMONJS]],
])('as %s', (main, after) => {
  test.each(programs)('%s', (file) => {
    const stdout = file.startsWith('compat') ? read(file.replace(/ts$/, 'out')) : 'ok\n'
    const result = runNode({ [main]: compile(read(file), { after }) }, [
      '-r',
      join(__dirname, 'mark-stderr.cjs'),
      main,
    ])
    expect(result).toEqual({ stdout, stderr: '', status: 0 })
  })
})
