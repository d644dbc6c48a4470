import { babel } from '@rollup/plugin-babel'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'

export default {
  input: 'src/main.js',
  output: { file: 'dist/main.mjs' },
  plugins: [
    nodeResolve(),
    commonjs({ include: /node_modules/ }),
    babel({ babelHelpers: 'bundled', exclude: /node_modules/, plugins: ['logweave'] }),
  ],
}
