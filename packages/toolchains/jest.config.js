module.exports = {
  rootDir: '../..',
  roots: ['<rootDir>/packages/toolchains'],
  testMatch: ['<rootDir>/packages/toolchains/*.test.js'],
  modulePathIgnorePatterns: ['/projects/'],
  globalSetup: '<rootDir>/packages/toolchains/support/set-up.js',
  globalTeardown: '<rootDir>/packages/toolchains/support/tear-down.js',
  testTimeout: 600_000,
  // The tests wait for other processes, so Jest's default of one worker less than there are cores is too few.
  maxWorkers: '100%',
}
