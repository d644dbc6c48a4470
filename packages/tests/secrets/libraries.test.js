// The rules that go by a secret's neighbour or form, and those for injectors, on what real libraries make.
import { compile } from '../support/compile'
import { runNode } from '../support/node'

function printed(source) {
  const code = compile(source, { options: { auto: { functions: true } }, file: 'src/app.ts' })
  const { stdout, stderr, status } = runNode({ 'main.mjs': code }, ['main.mjs'])
  expect(status).toBe(0)
  return stdout + stderr
}

test.each([
  [
    "a pair in Joi's details",
    `import Joi from 'joi'
     function report(context) {}
     report(Joi.object({ password: Joi.string().min(12) }).validate({ password: 'hunter22' }).error.details[0].context)`,
    '"key":"password"',
  ],
  [
    "node:http's flat list of headers",
    `import { createServer } from 'node:http'
     function forward(headers) {}
     const server = createServer((req, res) => (forward(req.rawHeaders), res.end(), server.close()))
     server.listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port, { headers: { authorization: 'hunter22', connection: 'close' } }))`,
    'authorization, [Redacted]',
  ],
  [
    'a file that yaml has written',
    `import { stringify } from 'yaml'
     function save(text) {}
     save(stringify({ db: { host: 'localhost', password: 'hunter22' } }))`,
    'host: localhost',
  ],
  [
    "the command in child_process's error",
    `import { execFileSync } from 'node:child_process'
     function dump() { execFileSync('false', ['--user', 'shop', '--password', 'hunter22']) }
     try { dump() } catch {}`,
    '--user shop --password [Redacted]',
  ],
  [
    "the result of Nest's ConfigService",
    `import { ConfigService } from '@nestjs/config'
     const config = new ConfigService({ DB_PASSWORD: 'hunter22', DB_HOST: 'localhost' })
     function get(name) { return config.get(name) }
     get('DB_PASSWORD'), get('DB_HOST')`,
    'Res: localhost',
  ],
])('%s', (_name, source, shown) => {
  const output = printed(source)
  expect(output).toContain(shown)
  expect(output).not.toContain('hunter22')
})

test.each([
  ['PROXY', '({ db }) => db'],
  ['CLASSIC', '(db) => db'],
])('awilix in %s mode builds only what a logged factory asks for', (injectionMode, factory) => {
  const output = printed(`import { asFunction, createContainer } from 'awilix'
    const makeDb = () => 'rows'
    const makeShop = ${factory}
    const makeMailer = () => console.log('the mailer is built')
    const container = createContainer({ injectionMode: '${injectionMode}' })
    container.register({ shop: asFunction(makeShop), db: asFunction(makeDb), mailer: asFunction(makeMailer) })
    container.resolve('shop')`)
  expect(output).toMatch(/app\.makeShop -> done.*Res: rows\./)
  expect(output).not.toMatch(/mailer/i)
})
