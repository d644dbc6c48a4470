// Under `auto`, with no config for secrets.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from '../support/compile'
import { runNode } from '../support/node'

const source = readFileSync(join(__dirname, 'programs/credentials.ts'), 'utf8')
function run(options, output) {
  const { stdout, stderr, status } = runNode({ 'main.mjs': compile(source, { options }) }, [
    'main.mjs',
    output,
  ])
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
  return JSON.parse(stdout)
}

const CALLS = [
  'Mailer.send -> done',
  'Routes.handle -> done',
  'Resolvers.check -> done',
  'Forms.submit -> error',
  'Accounts.signUp -> error',
  'Settings.load -> done',
  'Tokens.lifetime -> done',
]
let unlogged
beforeAll(() => void (unlogged = run(false, 'lines').results))

test.each(['lines', 'events'])(
  'birpc, Koa, graphql, Joi, TypeORM and Nest let out no credential in %s',
  (output) => {
    const { results, written, spans } = run({ auto: true, callTree: true }, output)
    expect(results).toEqual(unlogged)
    expect(results[0]).toEqual([10, ['send']])
    for (const call of CALLS) expect(written).toContainEqual(expect.stringContaining(call))
    expect(spans.length > CALLS.length).toBe(output === 'events')
    expect(
      [...written, ...spans.map((span) => JSON.stringify(span))].filter((text) => text.includes('SECRET-')),
    ).toEqual([])
  },
)
