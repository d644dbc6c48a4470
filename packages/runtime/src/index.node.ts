// The entry `logweave` on Node. Bytes count for little there, and a `setConfig` of another release may ask for any
// part, so everything is linked whatever the plugin has seen.
export * from './index'
export {
  __weave as __weaveLean,
  __weaveTree as __weaveLeanTree,
  setConfig as __setConfig,
  setConfig as __setCheckedConfig,
} from './index'
