import logweave from 'logweave-build/esbuild'

export default { entry: ['src/main.ts'], format: 'esm', sourcemap: true, esbuildPlugins: [logweave()] }
