// The entry `logweave` on Node. Bytes count for little there, and a `setConfig` of another release may ask for any
// part, so everything is linked whatever the plugin has seen.
import { define, shared } from './core'
import { linkLibraries } from './parts/libraries'

linkLibraries()

// After a test file, Jest 30 puts setters on what the file has left in a global, and those never return. A call that
// ends later must not fail for that.
define(shared, Symbol.for('$$jest-protect-from-deletion'), [])

export * from './index'
export {
  __weave as __weaveLean,
  __weaveTree as __weaveLeanTree,
  setConfig as __setConfig,
  setConfig as __setCheckedConfig,
} from './index'
