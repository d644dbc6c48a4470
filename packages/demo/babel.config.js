module.exports = {
  presets: ['@babel/preset-typescript'],
  plugins: ['logweave', '@babel/plugin-transform-modules-commonjs'],
}
