// All that this package takes from the viewer: the reader of logs, the model, and the text for a terminal.
export { counted, numberText } from '../../viewer/src/format'
export type { Calls } from '../../viewer/src/log/calls'
export { LogError } from '../../viewer/src/log/lines'
export { type Listener, type Reading, readLogs } from '../../viewer/src/log/read'
export { failedRoots, otherRoots, rootsToExplain } from '../../viewer/src/model/errors'
export { Trace } from '../../viewer/src/model/trace'
export { CALL_KEYS, type Head, type PageData, type Part, State } from '../../viewer/src/page-data'
export { rootLine, treeText } from '../../viewer/src/text/tree'
