import babel from '@rolldown/plugin-babel'

export default {
  plugins: [babel({ plugins: ['logweave'] })],
  test: { globals: true, include: ['src/*.test.js'] },
}
