// The first import of a test file under Vitest.
process[Symbol.for('logweave.vitest')]?.followLoading(globalThis)
