import { nodeResolve } from '@rollup/plugin-node-resolve'
import swc from '@rollup/plugin-swc'
import logweave from 'logweave-build/rollup'

export default {
  input: 'src/main.ts',
  external: ['logweave'],
  output: { dir: 'dist', sourcemap: true },
  plugins: [logweave(), nodeResolve({ extensions: ['.ts', '.js'] }), swc()],
}
