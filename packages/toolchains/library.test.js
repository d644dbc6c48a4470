// A library that is built with Rollup and Babel, packed, and installed into apps.
import { rmSync } from 'node:fs'
import { consoleOf } from './support/browser'
import { copyProject, linesOf, Project, tarballOf } from './support/project'

const USE = "console.log(new Cache('redis://cache', 'hunter2').get('tea'))"
const LINES = [
  'Cache.construct. Args: [redis://cache, [Redacted]].',
  'Cache.get -> done. Args: [tea]. Res: 7.',
  '7',
]
const LIST = "setConfig({ libraries: ['@acme/cache'] })"

let library
beforeAll(() => {
  library = copyProject('library')
  for (const stale of ['package-lock.json', 'node_modules'])
    rmSync(library.path(stale), { recursive: true, force: true })
  library.run(`npm install --save-dev ${tarballOf('logweave')} ${tarballOf('babel-plugin-logweave')}`)
  library.run('npm run build && npm pack && npm version 2.0.0 --no-git-tag-version && npm pack')
})

function appWith(name, files, ...packages) {
  const app = new Project(name)
  app.run('rm -rf ./*')
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) app.write(file, text)
  app.run(`npm install ${library.path('acme-cache-1.0.0.tgz')} ${packages.join(' ')}`)
  return app
}

const bundled = (app, file) =>
  app.run(`${library.path('node_modules/.bin/esbuild')} ${file} --bundle --minify`)

test('in an app that knows nothing of logweave it is silent, typed, and has no dependency', () => {
  const source = `import { Cache } from '@acme/cache'; ${USE}`
  const files = {
    'main.mjs': source,
    'main.cjs': `const { Cache } = require('@acme/cache'); ${USE}`,
    'typed.mts': source,
  }
  const app = appWith('library-unaware', files)
  for (const file of ['main.mjs', 'main.cjs'])
    expect(app.attempt(`node ${file}`)).toEqual({ stdout: '7\n', stderr: '', status: 0 })
  expect(app.run('ls node_modules')).toBe('@acme\n')
  expect(
    app.run(`${library.path('node_modules/.bin/tsc')} --noEmit --strict --module nodenext typed.mts`),
  ).toBe('')
  expect(bundled(app, 'main.mjs')).not.toContain('never used')
})

test('on Node, an app with no plugin lists it: as ES modules, as CommonJS, and in two versions', () => {
  const files = {
    'main.mjs': `import { Cache } from '@acme/cache'; import { setConfig } from 'logweave'; ${LIST}; ${USE}`,
    'main.cjs': `const { setConfig } = require('logweave'); ${LIST}; const { Cache } = require('@acme/cache'); ${USE}`,
    'both.mjs': `import { Cache as One } from '@acme/cache'; import { setConfig } from 'logweave'; import { createRequire } from 'node:module'
      ${LIST}
      for (const Cache of [One, createRequire(import.meta.url)('second').Cache]) ${USE}`,
  }
  const app = appWith(
    'library-node',
    files,
    tarballOf('logweave'),
    `second@file:${library.path('acme-cache-2.0.0.tgz')}`,
  )
  const outputs = Object.keys(files).map((file) => linesOf(app.run(`node ${file}`)))
  expect(outputs).toEqual([LINES, LINES, [...LINES, ...LINES]])
})

test('in a browser it is silent until the app lists it', async () => {
  const source = `import { Cache } from '@acme/cache'; import { setConfig } from 'logweave'; ${USE}; ${LIST}; ${USE}`
  const content = bundled(appWith('library-browser', { 'main.js': source }, tarballOf('logweave')), 'main.js')
  expect(await consoleOf(content)).toEqual(['7', ...LINES])
})
