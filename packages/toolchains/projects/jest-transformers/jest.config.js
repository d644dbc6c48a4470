module.exports = {
  transform: { '\\.tsx?$': ['logweave-build/jest', { transformer: 'ts-jest' }] },
}
