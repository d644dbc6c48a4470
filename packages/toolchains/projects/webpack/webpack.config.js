module.exports = {
  entry: './src/main.ts',
  resolve: { extensions: ['.ts', '.js'] },
  cache: { type: 'filesystem' },
  module: {
    rules: [
      {
        test: /\.[jt]s$/,
        exclude: /node_modules/,
        loader: 'babel-loader',
        options: { presets: ['@babel/preset-typescript'], plugins: ['logweave'], cacheDirectory: true },
      },
    ],
  },
}
