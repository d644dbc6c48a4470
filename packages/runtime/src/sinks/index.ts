export { failuresOnly, type FailuresOnlyOptions } from './failures-only'
export { jsonSink } from './json'
