import { createRequire } from 'node:module'
import { join } from 'node:path'
import { hashOf } from '../fingerprint'
import type { PluginOptions } from '../plugin'
import { printWarnings } from '../problem'
import { compose, splitInlineMap } from '../source-maps'
import { PrePass } from '../transform'
import { unchecked } from '../typescript/unchecked'
import type { Woven } from '../weave'

/** What goes beside `'logweave-build/jest'` in Jest's `transform`. */
export interface JestOptions extends PluginOptions {
  /** What compiles the woven code: a name such as `'ts-jest'`, or that and its options as a pair. */
  transformer: string | [name: string, options: object]
}

/** What Jest gives a transformer with each file. */
export interface TransformOptions {
  config: { rootDir: string }
  configString: string
  supportsStaticESM?: boolean
}

/** What a transformer gives back. */
export interface Transformed {
  code: string
  // oxlint-disable-next-line no-explicit-any -- each transformer has a type of its own for it
  map?: any
}

/** A transformer, as Jest takes it. */
export interface Transformer {
  process(code: string, file: string, options: TransformOptions): Transformed
  processAsync?(code: string, file: string, options: TransformOptions): Promise<Transformed>
  getCacheKey?(code: string, file: string, options: TransformOptions): string
}

function load(name: string, options: object, rootDir: string): Transformer {
  const loaded = createRequire(join(rootDir, 'package.json'))(name.replace('<rootDir>', rootDir))
  const module = loaded.createTransformer || loaded.process ? loaded : loaded.default
  return module.createTransformer?.(options) ?? module
}

function mapped(compiled: Transformed, woven: Woven): Transformed {
  const { code, map = compiled.map } = splitInlineMap(compiled.code)
  return map ? { code, map: compose(map, woven.map) } : compiled
}

/** Makes a transformer that weaves each file, and hands it to the user's own. */
export function createTransformer({ transformer, ...given }: Partial<JestOptions> = {}): Transformer {
  const [name, ownOptions = {}] = Array.isArray(transformer) ? transformer : [transformer]
  if (typeof name !== 'string') {
    throw new Error(
      "logweave: logweave-build/jest needs the option \"transformer\", as in ['logweave-build/jest', { transformer: 'ts-jest' }].",
    )
  }
  const checksTypes = name.includes('ts-jest')
  let parts: { prePass: PrePass; inner: Transformer } | undefined
  const partsFor = ({ config: { rootDir } }: TransformOptions): NonNullable<typeof parts> =>
    (parts ??= { prePass: new PrePass(rootDir, given), inner: load(name, ownOptions, rootDir) })
  // Jest adds the counters for coverage afterwards, by the composed map.
  const passedOn = (options: TransformOptions): TransformOptions =>
    ({ ...options, transformerConfig: ownOptions, instrument: false }) as TransformOptions

  function weave(code: string, file: string, options: TransformOptions): Woven | undefined {
    const { woven, warnings } = partsFor(options).prePass.transform(code, file, {
      mayBeCommonJs: !options.supportsStaticESM,
    })
    printWarnings(warnings)
    return woven && checksTypes ? unchecked(woven) : woven
  }

  function process(code: string, file: string, options: TransformOptions): Transformed {
    const compile = (text: string): Transformed =>
      partsFor(options).inner.process(text, file, passedOn(options))
    const woven = weave(code, file, options)
    if (!woven) return compile(code)
    const compiled = mapped(compile(woven.code), woven)
    // Last, so that ts-jest checks other files against the original's types.
    if (checksTypes) compile(code)
    return compiled
  }

  // Jest 29 calls these with no `this`.
  return {
    getCacheKey(code, file, options) {
      const { prePass, inner } = partsFor(options)
      const own = inner.getCacheKey?.(code, file, passedOn(options)) ?? [code, file, options.configString]
      return hashOf([
        own,
        prePass.fingerprintFor([file]),
        { ...options, config: 0, configString: 0, cacheFS: 0 },
      ])
    },
    process,
    async processAsync(code, file, options) {
      const { inner } = partsFor(options)
      // ts-jest keeps one text for each file, so no other file may come between its two.
      if (!inner.processAsync || checksTypes) return process(code, file, options)
      const woven = weave(code, file, options)
      const compiled = await inner.processAsync(woven?.code ?? code, file, passedOn(options))
      return woven ? mapped(compiled, woven) : compiled
    },
  }
}
