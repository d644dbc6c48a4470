// logger-decorator behind class-logger's names. It logs objects, so each becomes a line as JSON.
import { createRequire } from 'node:module'
import { log } from '../output.js'

const { Decorator } = createRequire(import.meta.url)('logger-decorator')

export const Log: () => MethodDecorator = new Decorator({
  logger: (_level: string, data: object) => log(JSON.stringify(data)),
  paramsLevel: 'info',
})

// Its class decorator would log every method, and it has no construct line.
export const LogClass = (): ClassDecorator => () => {}

export function setConfig(): void {}
