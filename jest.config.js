module.exports = {
  roots: ['<rootDir>/packages/tests'],
  testMatch: ['**/*.test.js'],
  transformIgnorePatterns: ['/node_modules/', '/dist/'],
  testTimeout: 60_000,
  restoreMocks: true,
}
