import { Log, logged, setConfig } from 'logweave'

setConfig({ sink: ({ message, callId, parentId, rootId, depth, declaredIn }) => console.log(message, callId, parentId, rootId, depth, declaredIn) })

const stamp = logged((id: string) => { var id: string; return id })
class Base {
  @Log() wrapped = ((fn) => fn)((id: string) => stamp(id))
  @Log() pay(id: string) { return this.wrapped(id) }
}
class Shop extends Base {
  @Log() async order(id: string) { await null; return super.pay(id) }
}

console.log(await Promise.all([new Shop().order('a'), new Shop().order('b')]))
