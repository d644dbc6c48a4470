import logweave from 'logweave-build/rolldown'

export default { input: 'src/main.ts', output: { sourcemap: true }, plugins: [logweave()] }
