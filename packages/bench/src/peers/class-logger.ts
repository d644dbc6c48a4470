import 'reflect-metadata'
import classLogger from 'class-logger'

export const { Log, LogClass, setConfig } = classLogger
