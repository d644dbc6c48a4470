import logweave from 'logweave-build/vite'

export default { plugins: [logweave()] }
