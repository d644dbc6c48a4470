// As Metro does, sends every module through the preset, the runtime and its dependency too.
const { transformFileAsync } = require('@babel/core')
const { build } = require('esbuild')

const [entry, outfile, profile] = process.argv.slice(2)
const caller = { name: 'metro', unstable_transformProfile: profile }
const load = async ({ path }) => ({ contents: (await transformFileAsync(path, { caller })).code })
const babel = { name: 'babel', setup: (bundler) => bundler.onLoad({ filter: /^/ }, load) }

void build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  external: ['node:*'],
  target: 'es2017',
  plugins: [babel],
})
