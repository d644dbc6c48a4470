// For Jest, which runs the tests and any source that they import. Tests compile their own samples.
module.exports = {
  presets: [['@babel/preset-typescript', { allowDeclareFields: true }]],
  plugins: ['@babel/plugin-transform-modules-commonjs'],
}
