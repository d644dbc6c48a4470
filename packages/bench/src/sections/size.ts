import { type BuildOptions, buildSync, type Metafile } from 'esbuild'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { compile, HERE, LEGACY } from '../builds.js'
import { service } from '../generate.js'
import type { Table } from '../report.js'

/** The most that the app should weigh, and the same under `strip`. */
const SIZE_GOAL = 13_000
export const STRIPPED_GOAL = 1500

const APP = `
  import { Log, LogClass, setConfig } from 'logweave'
  setConfig({ include: { result: false } })
  @LogClass() class Cats { @Log() eat(food: string) { return 'purr' } }
  new Cats().eat('milk')`

/** The parts of the runtime, by their files. A file counts for the first part that it matches. */
const PARTS: [title: string, files: RegExp][] = [
  ['what a value is shown as', /values\/(reading|kinds|access|inspect|platform|stand-ins)/],
  ['secrets, by name and inside strings', /values\/secrets/],
  ['printing values within the limits', /values\//],
  ['events', /events\//],
  ['lines, and the default formatter', /lines\/|output\//],
  ['checking and merging config, filters', /config\//],
  ["a call's life, promises", /call\//],
  ['sites and their plans', /site\/|shared|compiled/],
]

function bundle(
  contents: string,
  more?: BuildOptions,
): { minified: number; gzipped: number; metafile: Metafile } {
  const { outputFiles, metafile } = buildSync({
    ...more,
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    external: ['@shop/store'],
    write: false,
    metafile: true,
  })
  const [{ contents: bytes }] = outputFiles
  return { minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length, metafile }
}

/** One logged class with `setConfig`, bundled for the browser, minified and gzipped. */
export const appSize = (): number => bundle(compile(APP, ['logweave'])).gzipped

/** The same app under `strip`. It still calls `setConfig`. */
export const strippedSize = (): number => bundle(compile(APP, [['logweave', { strip: true }]])).gzipped

/** Those sizes beside class-logger's, and what each further logged method adds. */
export function sizeTable(): Table {
  const peer = compile(`import 'reflect-metadata'\n${APP.replace('logweave', 'class-logger')}`, [LEGACY])
  const [few, many, fewPlain, manyPlain] = [true, false].flatMap((isLogged) =>
    [10, 110].map((methods) => bundle(compile(service(methods, isLogged), ['logweave']))),
  )
  const perMethod = (key: 'minified' | 'gzipped'): number =>
    Math.round((many[key] - few[key] - (manyPlain[key] - fewPlain[key])) / 100)
  return [
    ['browser bundle', 'size'],
    ['one logged class with setConfig, gzipped', { value: appSize(), unit: ' B', atMost: SIZE_GOAL }],
    ['the same under strip', { value: strippedSize(), unit: ' B', atMost: STRIPPED_GOAL }],
    ['the same on class-logger and its polyfill', { value: bundle(peer).gzipped, unit: ' B' }],
    ['each logged method, minified', { value: perMethod('minified'), unit: ' B' }],
    ['each logged method, gzipped', { value: perMethod('gzipped'), unit: ' B' }],
  ]
}

/** What each part weighs: its share of the minified source, of the gzipped whole. */
export function partsTable(): Table {
  const { minified, metafile } = bundle(compile(APP, ['logweave']), {
    alias: { logweave: join(HERE, '../../runtime/src/index.ts') },
    define: { ON_SERVER: 'false' },
  })
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
  const gzipped = appSize()
  return [
    ['part of that bundle', 'gzipped, about'],
    ...PARTS.map((part) => {
      const own = files.filter(([file]) => PARTS.find(([, pattern]) => pattern.test(file)) === part)
      const share = own.reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0) / minified
      return [part[0], { value: Math.round((share * gzipped) / 50) * 50, unit: ' B' }]
    }),
  ]
}
