import babel from '@rolldown/plugin-babel'

export default ({ command }) => ({
  plugins: [babel({ plugins: [['logweave', { strip: command === 'build' }]] })],
})
