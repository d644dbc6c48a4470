import { execFileSync } from 'node:child_process'
import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const DEBIAN = '/usr/lib/postgresql'

function binOf(name) {
  try {
    return join(DEBIAN, readdirSync(DEBIAN).at(-1), 'bin', name)
  } catch {
    return name
  }
}

const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address()
      server.close(() => resolve(port))
    })
  })

/** Starts a PostgreSQL of its own, on a free port of the loopback. It needs Debian's package, or `initdb` on PATH. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'logweave-postgres-'))
  chmodSync(folder, 0o777)
  // It refuses to run as root.
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {}
  const run = (name, ...args) =>
    execFileSync(binOf(name), ['-D', 'data', ...args], { cwd: folder, stdio: 'ignore', ...user })
  const port = await freePort()
  run('initdb', '-U', 'shop', '-A', 'trust', '--no-sync')
  run('pg_ctl', '-w', '-l', 'log', '-o', `-h 127.0.0.1 -p ${port} -k ${folder} -F`, 'start')
  function stop() {
    run('pg_ctl', '-m', 'immediate', 'stop')
    rmSync(folder, { recursive: true, force: true })
  }
  return { url: `postgres://shop@127.0.0.1:${port}/postgres`, stop }
}
