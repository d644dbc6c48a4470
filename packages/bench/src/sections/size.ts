import { buildSync } from 'esbuild'
import { gzipSync } from 'node:zlib'
import { compile, HERE, LEGACY } from '../builds.js'
import { service } from '../generate.js'
import type { Table } from '../report.js'

/** The most that the app may weigh. */
export const SIZE_GOAL = 9500

const APP = `
  import { Log, LogClass, setConfig } from 'logweave'
  setConfig({ include: { result: false } })
  @LogClass() class Cats { @Log() eat(food: string) { return 'purr' } }
  new Cats().eat('milk')`

function bundle(contents: string): { minified: number; gzipped: number } {
  const [{ contents: bytes }] = buildSync({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    external: ['@shop/store'],
    write: false,
  }).outputFiles
  return { minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length }
}

/** One logged class with `setConfig`, bundled for the browser, minified and gzipped. */
export const appSize = (): number => bundle(compile(APP, ['logweave'])).gzipped

/** That size beside class-logger's, and what each further logged method adds. */
export function sizeTable(): Table {
  const peer = compile(`import 'reflect-metadata'\n${APP.replace('logweave', 'class-logger')}`, [LEGACY])
  const [few, many, fewPlain, manyPlain] = [true, false].flatMap((isLogged) =>
    [10, 110].map((methods) => bundle(compile(service(methods, isLogged), ['logweave']))),
  )
  const perMethod = (key: keyof typeof few): number =>
    Math.round((many[key] - few[key] - (manyPlain[key] - fewPlain[key])) / 100)
  return [
    ['browser bundle', 'size'],
    ['one logged class with setConfig, gzipped', { value: appSize(), unit: ' B', atMost: SIZE_GOAL }],
    ['the same on class-logger and its polyfill', { value: bundle(peer).gzipped, unit: ' B' }],
    ['each logged method, minified', { value: perMethod('minified'), unit: ' B' }],
    ['each logged method, gzipped', { value: perMethod('gzipped'), unit: ' B' }],
  ]
}
