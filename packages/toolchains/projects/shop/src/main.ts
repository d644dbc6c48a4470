import { setConfig } from 'logweave'
import { Drawer, marked, Till } from './till.js'

setConfig({ include: { start: false }, logError() {} })

const till = new Till(1234)
till.ring({ price: 3 })
new Drawer().open()
try {
  till.ring({ price: -1 })
} catch (error) {
  console.log(marked.length, /till\.ts:\d+/.exec((error as Error).stack!)?.[0])
}
