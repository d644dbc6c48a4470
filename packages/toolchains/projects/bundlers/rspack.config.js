import logweave from 'logweave-build/rspack'

const jsc = { parser: { syntax: 'typescript', decorators: true }, target: 'es2022' }

export default {
  entry: './src/main.ts',
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  module: { rules: [{ test: /\.ts$/, loader: 'builtin:swc-loader', options: { jsc } }] },
  devtool: 'source-map',
  plugins: [logweave()],
}
