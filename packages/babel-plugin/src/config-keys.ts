// The runtime's table of config keys, which the build bundles into the plugin.
export { type Kind, type PartOfKey, rulesOfKeys } from '../../runtime/src/core/config/keys'
