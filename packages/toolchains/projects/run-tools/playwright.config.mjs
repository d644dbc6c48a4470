export default { testMatch: '*.play.ts' }
