import { ClassLoggerFormatterService, resetConfig, setConfig } from 'logweave'
import { inspect } from 'node:util'
import { run } from './compile'

const logger = { info: (line) => written.push(line) }
const written = []
const { probe } = run(
  'class Probe { @Log() see() {} @LogStartEnd(logger, { withPrefix: false }) tell() {} } export const probe = new Probe()',
  { logger },
)

/** It gets copies under `redact`, where the default formatter gets the values themselves. */
export class Subclassed extends ClassLoggerFormatterService {
  final() {
    return '.'
  }
}

const dumpAll = (data) =>
  inspect(data.args, { depth: null, showHidden: true, getters: true }) + JSON.stringify(data.args)

/** What each output makes of some arguments. `data` is what a formatter finds in them: by default, all that it could. */
export function outputsFor(args, config = {}, dump = dumpAll) {
  const faults = []
  const first = (more, method = 'see') => {
    resetConfig()
    setConfig({ onError: (fault) => void faults.push(fault), ...config, ...more })
    probe[method](...args)
    return written.splice(0)[0]
  }
  const bare = (line) => line?.slice('Probe.see. Args: ['.length, -2)
  return {
    line: bare(first({ log: logger.info })),
    subclassed: bare(first({ log: logger.info, formatter: new Subclassed() })),
    event: first({ sink: logger.info })?.args,
    startEnd: first({}, 'tell'),
    data: config.redact && first({ log: logger.info, formatter: { start: dump, end: dump } }),
    faults,
  }
}
