// node build.cjs <file> <node|browser> <plugins as JSON>: compiles a file with Babel, and bundles it to out.js or out.mjs.
const { transformFileSync } = require('@babel/core')
const { buildSync } = require('esbuild')

const [file, platform, plugins] = process.argv.slice(2)
const { code } = transformFileSync(file, {
  envName: 'development',
  presets: [['@babel/preset-react', { runtime: 'automatic' }]],
  plugins: JSON.parse(plugins),
})
buildSync({
  stdin: { contents: code, resolveDir: __dirname },
  bundle: true,
  format: 'esm',
  platform,
  ...(platform === 'node' ? { outfile: 'out.mjs', packages: 'external' } : { outfile: 'out.js' }),
})
