import { setConfig } from 'logweave'
import { Till } from './shop/till.js'

setConfig({ log() {}, logError() {} })
const till = new Till()
for (const fail of [() => till.ring(-1), () => till.refund(), () => till.open()]) {
  try {
    await fail()
  } catch (error) {
    console.log((error as Error).stack!.split('\n')[1])
  }
}
