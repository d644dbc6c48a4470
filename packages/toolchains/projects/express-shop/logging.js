// Sends the shop's calls, and its own lines, to the logger that LOGGER names.
const { currentFields, setConfig } = require('logweave')
const { logRequests } = require('logweave/http')
const app = require('./src/app')

if (process.env.LOGGER === 'pino') {
  const logger = require('pino')({ mixin: currentFields })
  setConfig({ sink: require('logweave/pino').pinoSink(logger) })
  app.locals.log = (message, data) => logger.info(data, message)
} else {
  const { createLogger, format, transports } = require('winston')
  const logger = createLogger({
    format: format.combine(format.timestamp(), format.json()),
    transports: [new transports.Console()],
  })
  setConfig({ sink: require('logweave/winston').winstonSink(logger) })
  app.locals.log = (message, data) => logger.info(message, { ...currentFields(), ...data })
}
logRequests()
