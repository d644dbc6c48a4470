import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { join } from 'node:path'
import { HERE } from '../builds.js'
import type { Table } from '../report.js'
import { median } from '../statistics.js'

const BUILDS = ['plain', 'by-hand', 'logweave', 'call-tree']
const [CONNECTIONS, TURNS, TURN_MS, WARM_UP_MS] = [16, 10, 200, 1500]
const REQUEST = 'GET /orders/7 HTTP/1.1\r\nHost: localhost\r\n\r\n'

/** Requests a second. The client is a bare socket, so that the server is what is measured. */
async function load(port: number, milliseconds: number): Promise<number> {
  const startedAt = performance.now()
  let answers = 0
  async function keepAsking(): Promise<void> {
    const socket = connect(port, '127.0.0.1', () => socket.write(REQUEST))
    // An answer is short enough to come in one piece.
    socket.on('data', () => {
      answers++
      if (performance.now() - startedAt < milliseconds) socket.write(REQUEST)
      else socket.destroy()
    })
    await once(socket, 'close')
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking))
  return (answers * 1000) / (performance.now() - startedAt)
}

/** The throughput of a three-layer HTTP service through pino, on loopback. The builds take turns. */
export async function serviceTable(rounds: number): Promise<Table> {
  const turns: number[][] = []
  for (let round = 0; round < rounds; round++) {
    const servers = BUILDS.map((build) => fork(join(HERE, 'serve.js'), [build]))
    const ports = await Promise.all(
      servers.map(async (server) => (await once(server, 'message'))[0] as number),
    )
    for (const port of ports) await load(port, WARM_UP_MS)
    for (let turn = 0; turn < TURNS; turn++) {
      const rates: number[] = []
      for (const port of ports) rates.push(await load(port, TURN_MS))
      turns.push(rates)
    }
    for (const server of servers) server.disconnect()
  }
  return [
    ['HTTP service through pino', 'requests a second, against by hand'],
    ...['no logging', 'by hand', 'logweave', 'logRequests and failuresOnly'].map((title, index) => [
      title,
      {
        value: median(turns.map((rates) => rates[index] / rates[1])),
        atLeast: title === 'logweave' ? 0.9 : undefined,
      },
    ]),
  ]
}
