// Jest and Vitest read and compile a project's files by themselves, so Node's hooks never see those.
import fs from 'node:fs'
import Module from 'node:module'
import { join } from 'node:path'
import type { Loader } from '../node/loading'
import { SCRIPT } from '../project/selection'

/** A project's config, as far as Jest's transformer reads it. */
interface JestConfig {
  transform: [pattern: string, transformer: string, options: object][]
  transformIgnorePatterns: string[]
}

interface JestTransform {
  createScriptTransformer(config: JestConfig, ...rest: unknown[]): unknown
}

const ours = (file: string): string => join(__dirname, file)
const asPattern = (text: string): string => text.replaceAll(/[^\w/]/g, '\\$&')

function withOurTransformer(config: JestConfig): JestConfig {
  const transform = config.transform.map(([pattern, name, options]): JestConfig['transform'][number] => [
    pattern,
    ours('run-jest.cjs'),
    /logweave.*[\\/]jest\.cjs$/.test(name) ? options : { transformer: [name, options] },
  ])
  return {
    ...config,
    transform: [...transform, [SCRIPT.source, ours('run-jest.cjs'), {}]],
    transformIgnorePatterns: [...config.transformIgnorePatterns, `^${asPattern(__dirname)}`],
  }
}

/** Puts our transformer before each of the project's, in any Jest that this thread loads. */
export function hookJest(): void {
  const prototype = Module.prototype as unknown as {
    load(this: { exports: JestTransform }, file: string): void
  }
  const { load } = prototype
  // The one way from a test's realm to this one's state is a built-in module.
  Reflect.set(Module, Symbol.for('logweave'), Reflect.get(globalThis, Symbol.for('logweave')))
  prototype.load = function (file) {
    load.call(this, file)
    if (!/[\\/]@jest[\\/]transform[\\/]build[\\/]index\.js$/.test(file)) return
    const own = this.exports
    const value: JestTransform['createScriptTransformer'] = (config, ...rest) =>
      own.createScriptTransformer(withOurTransformer(config), ...rest)
    this.exports = Object.create(own, { createScriptTransformer: { value, enumerable: true } })
  }
}

/** Answers Vite's own read of a module with the woven text. Any other reader, such as that of snapshots, gets the source. */
export function hookVite(loader: Loader): void {
  const { readFile } = fs.promises
  fs.promises.readFile = (async (...args: Parameters<typeof readFile>) => {
    const [file] = args
    const isModule =
      typeof file === 'string' && SCRIPT.test(file) && Error().stack?.includes('loadAndTransform')
    const text = await readFile(...args)
    return isModule && typeof text === 'string' ? (loader.weaveToText(text, file, {}) ?? text) : text
  }) as typeof readFile
  Module.syncBuiltinESMExports()
}
