import { setConfig } from 'logweave'
import { Clock } from './clock'
import { Timer } from './timer'

setConfig({ include: { start: false } })

new Clock().tick(1)
new Timer().wait(2)
