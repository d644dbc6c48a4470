const jsc = { parser: { syntax: 'typescript', decorators: true }, target: 'es2022' }

module.exports = {
  transform: { '\\.tsx?$': ['logweave-build/jest', { transformer: ['@swc/jest', { jsc }] }] },
}
