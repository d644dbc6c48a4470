import { build } from 'esbuild'
import logweave from 'logweave-build/esbuild'

await build({
  entryPoints: ['src/main.ts'],
  outdir: 'dist',
  bundle: true,
  sourcemap: true,
  plugins: [logweave()],
})
