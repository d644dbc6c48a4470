// Real servers and clients on loopback, in a process of their own, with every class logged.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from '../support/compile'
import { runNode } from '../support/node'

const code = compile(readFileSync(join(__dirname, 'programs/http.ts'), 'utf8'), { options: { auto: true } })

test.each(
  ['express', 'fastify'].flatMap((server) => ['log', 'sink', 'formatter'].map((output) => [server, output])),
)('%s, with axios, ky and got, through %s', (server, output) => {
  const { stdout, stderr, status } = runNode({ 'main.mjs': code }, ['main.mjs', server, output])
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 })
  const written = JSON.parse(stdout)
  expect(written.filter((text) => text.includes('SECRET'))).toEqual([])

  const handled = written.filter((text) => text.includes('Orders.handle'))
  expect(handled).toHaveLength(12)
  for (const text of handled) {
    expect(text).toMatch(/POST.*\/orders\/(7|8)\?page=2.*200|404.*[[ "](7|8)\b/)
    expect(text.length).toBeLessThan(1200)
  }
  const failures = written.filter((text) => /Client\.\w+ -> error/.test(text))
  expect(failures).toEqual(Array(3).fill(expect.stringMatching(output === 'sink' ? /"status":404/ : /404/)))
})
