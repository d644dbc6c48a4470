// The runtime's table of config keys, which the build bundles into the plugin.
export {
  type Kind,
  type PartOfKey,
  KEYS_OF_PART,
  KINDS,
  type Kinds,
} from '../../runtime/src/core/config/keys'
