module.exports = {
  presets: ['@babel/preset-typescript'],
  plugins: [['logweave', { callTree: true }], '@babel/plugin-transform-modules-commonjs'],
}
