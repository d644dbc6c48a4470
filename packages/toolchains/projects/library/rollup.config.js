import { babel } from '@rollup/plugin-babel'
import { nodeResolve } from '@rollup/plugin-node-resolve'

export default {
  input: 'src/index.ts',
  output: [{ file: 'dist/index.js' }, { file: 'dist/index.cjs', format: 'cjs' }],
  plugins: [
    nodeResolve({ extensions: ['.ts'] }),
    babel({
      extensions: ['.ts'],
      babelHelpers: 'bundled',
      presets: ['@babel/preset-typescript'],
      plugins: [['logweave', { library: true }]],
    }),
  ],
}
