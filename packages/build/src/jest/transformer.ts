import { createRequire } from 'node:module'
import { join } from 'node:path'
import { hashOf } from '../fingerprint'
import { printWarnings } from '../problem'
import type { Given } from '../project/settings'
import { compose, splitInlineMap } from '../source-maps'
import { PrePass } from '../transform'
import { unchecked } from '../typescript/unchecked'
import type { Hints, Woven } from '../weave'
import type { Inner, Transformed, Transformer, TransformOptions } from './types'

/** What `logweave run` adds. */
interface ForRun {
  takes(file: string): boolean
  runtime: Hints['runtime']
}

const AS_IT_IS: Transformer = { process: (code) => ({ code }) }

function load(name: string, options: object, rootDir: string): Transformer {
  const loaded = createRequire(join(rootDir, 'package.json'))(name.replace('<rootDir>', rootDir))
  const module = loaded.createTransformer || loaded.process ? loaded : loaded.default
  return module.createTransformer?.(options) ?? module
}

function mapped(compiled: Transformed, woven: Woven): Transformed {
  const { code, map = compiled.map } = splitInlineMap(compiled.code)
  if (map) return { code, map: compose(map, woven.map) }
  return code === woven.code ? woven : compiled
}

/** Makes a transformer that weaves each file, and hands it to the user's own, if there is one. */
export function weavingTransformer(transformer: Inner | undefined, given: Given, run?: ForRun): Transformer {
  const [name, ownOptions = {}] = Array.isArray(transformer) ? transformer : [transformer]
  const checksTypes = !!name?.includes('ts-jest')
  let parts: { prePass: PrePass; inner: Transformer } | undefined
  const partsFor = ({ config: { rootDir } }: TransformOptions): NonNullable<typeof parts> =>
    (parts ??= {
      prePass: new PrePass(rootDir, given),
      inner: name ? load(name, ownOptions, rootDir) : AS_IT_IS,
    })
  // Jest adds the counters for coverage afterwards, by the composed map.
  const passedOn = (options: TransformOptions): TransformOptions =>
    ({ ...options, transformerConfig: ownOptions, instrument: false }) as TransformOptions

  function weave(code: string, file: string, options: TransformOptions): Woven | undefined {
    if (run && !run.takes(file)) return undefined
    const { woven, warnings } = partsFor(options).prePass.transform(code, file, {
      mayBeCommonJs: !options.supportsStaticESM,
      mocksModules: true,
      runtime: run?.runtime,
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
        run?.takes(file) && run.runtime,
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
