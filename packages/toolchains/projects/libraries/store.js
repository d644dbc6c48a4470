// A reaction that calls a logged method, which has the store among its values.
import { Log, setConfig } from 'logweave'
import { autorun, observable, runInAction } from 'mobx'

setConfig({ log() {}, ...(process.argv[2] === 'passive' && { passive: true }) })
const cart = observable({ items: 1, note: '' })

class View {
  @Log() count({ items }) {
    return items
  }
}

let renders = 0
autorun(() => void (renders += new View().count(cart)))
runInAction(() => (cart.note = 'gift'))
console.log(renders)
