import { setConfig } from 'logweave'
import { Drawer, marked, Till } from './till'

declare const test: any, expect: any, process: any

test('it logs, and a throw points at its own line', () => {
  const lines: string[] = []
  setConfig({ log: (line) => void lines.push(line), logError() {}, include: { start: false } })
  const till = new Till(1234)
  till.ring({ price: 3 })
  new Drawer().open()
  console.log(`LOGGED ${lines.length}`)
  expect(marked).toHaveLength(1)
  expect(lines[1]).toBe('Till.ring -> done. Args: [{"price":3}]. Res: 3.')
  till.ring({ price: process.env.FAIL ? -1 : 1 })
  expect(() => till.ring({ price: -1 })).toThrow('no refunds')
})
