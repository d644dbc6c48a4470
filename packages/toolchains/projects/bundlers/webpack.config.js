import logweave from 'logweave-build/webpack'

const jsc = { parser: { syntax: 'typescript', decorators: true }, target: 'es2022' }

export default {
  entry: './src/main.ts',
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  module: { rules: [{ test: /\.ts$/, loader: 'swc-loader', options: { jsc } }] },
  devtool: 'source-map',
  cache: { type: 'filesystem' },
  plugins: [logweave()],
}
