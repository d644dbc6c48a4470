import logweave from 'logweave-build/rspack'

export default (config) => ({ ...config, plugins: [...config.plugins, logweave()] })
