export default { test: { fsModuleCache: true, include: ['test/*.test.mts'] } }
