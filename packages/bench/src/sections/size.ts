import { buildSync } from 'esbuild'
import { gzipSync } from 'node:zlib'
import { compile, HERE, LEGACY } from '../builds.js'
import { service } from '../generate.js'
import type { Table } from '../report.js'

const appWith = (config: string): string => `
  import { Log, LogClass, setConfig } from 'logweave'
  setConfig({ ${config} })
  @LogClass() class Cats { @Log() eat(food: string) { return 'purr' } }
  new Cats().eat('milk')`

const LIBRARY = `
  import { Log, LogClass } from 'logweave'
  @LogClass() class Cats { @Log() eat(food: string) { return 'purr' } }
  new Cats().eat('milk')`

const USUAL = 'include: { result: false }'
const REDACT = `${USUAL}, redact: ['password']`

/** One logged class in one build. */
interface App {
  title: string
  source: string
  options: object
  /** In bytes, gzipped. It only ever goes down. */
  ceiling: number
}

/** The bundles whose size is checked. */
export const APPS: App[] = [
  { title: 'by default', source: appWith(USUAL), options: {}, ceiling: 10_200 },
  { title: 'with redact', source: appWith(REDACT), options: {}, ceiling: 15_400 },
  { title: 'lean: true', source: appWith(USUAL), options: { lean: true }, ceiling: 10_200 },
  { title: 'lean: true, with redact', source: appWith(REDACT), options: { lean: true }, ceiling: 15_400 },
  { title: 'lean: false', source: appWith(USUAL), options: { lean: false }, ceiling: 23_000 },
  { title: 'strip', source: appWith(USUAL), options: { strip: true }, ceiling: 1500 },
  {
    title: 'a library, in an app without logweave',
    source: LIBRARY,
    options: { library: 'cats' },
    ceiling: 1200,
  },
]

/** A config for each part that can be linked. */
const PARTS: Record<string, string> = {
  checks: 'log: console.log',
  'filters, with timing': "filter: 'Cats.*'",
  formatters: 'formatter: { start() {}, end() {} }',
  secrets: 'redactCredentials: true',
  'events, with timing': 'sink() {}',
  passive: 'passive: true',
  following: 'followThenables: true',
  'fields, with checks and formatters': 'fields: {}',
}

function bundle(contents: string): { minified: number; gzipped: number } {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    external: ['@shop/store'],
    write: false,
  })
  const [{ contents: bytes }] = outputFiles
  return { minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length }
}

/** An app, bundled for the browser, minified and gzipped. */
export const sizeOf = ({ source, options }: Pick<App, 'source' | 'options'>): number =>
  bundle(compile(source, [['logweave', options]])).gzipped

/** Those sizes beside class-logger's, and what each further logged method adds. */
export function sizeTable(): Table {
  const peer = compile(`import 'reflect-metadata'\n${appWith(USUAL).replace('logweave', 'class-logger')}`, [
    LEGACY,
  ])
  const [few, many, fewPlain, manyPlain] = [true, false].flatMap((isLogged) =>
    [10, 110].map((methods) => bundle(compile(service(methods, isLogged), ['logweave']))),
  )
  const perMethod = (key: 'minified' | 'gzipped'): number =>
    Math.round((many[key] - few[key] - (manyPlain[key] - fewPlain[key])) / 100)
  return [
    ['one logged class', 'gzipped'],
    ...APPS.map((app) => [app.title, { value: sizeOf(app), unit: ' B', atMost: app.ceiling }]),
    ['on class-logger and its polyfill', { value: bundle(peer).gzipped, unit: ' B' }],
    ['each logged method, minified', { value: perMethod('minified'), unit: ' B' }],
    ['each logged method, gzipped', { value: perMethod('gzipped'), unit: ' B' }],
  ]
}

/** What each part adds to a bundle. */
export function partsTable(): Table {
  const added = (config: string, options = {}): { value: number; unit: string } => ({
    value: sizeOf({ source: appWith(config), options }) - sizeOf(APPS[0]),
    unit: ' B',
  })
  return [
    ['part', 'adds to a bundle'],
    ...Object.entries(PARTS).map(([title, config]) => [title, added(config)]),
    ['trees', added(USUAL, { callTree: true })],
  ]
}
