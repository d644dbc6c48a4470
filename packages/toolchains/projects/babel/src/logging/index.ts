import { setConfig } from 'logweave'

export { Log, LogClass } from 'logweave'

setConfig({ include: { start: false } })
