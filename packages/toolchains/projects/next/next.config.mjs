const loader = 'logweave-build/loader'

export default {
  turbopack: { rules: { '*.{ts,tsx}': { loaders: [loader] } } },
  // Only for `next build --webpack`.
  webpack(config) {
    config.module.rules.push({ test: /\.tsx?$/, enforce: 'pre', loader })
    return config
  },
}
