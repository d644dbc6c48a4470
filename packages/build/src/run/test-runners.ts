// Jest and Vitest read and compile a project's files by themselves, so Node's hooks never see those.
import fs from 'node:fs'
import Module from 'node:module'
import { join } from 'node:path'
import type { Loader } from '../node/loading'
import { SCRIPT } from '../project/selection'
import { IN_TEST } from './settings'
import { type RunFile, withTestRoots } from './tests/jest'
import { withVitestHooks } from './tests/vitest'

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

/** Puts our transformer before each of the project's, and follows the tests, in any Jest that this thread loads. */
export function hookJest(): void {
  const prototype = Module.prototype as unknown as {
    load(this: { exports: unknown }, file: string): void
  }
  const { load } = prototype
  prototype.load = function (file) {
    load.call(this, file)
    if (/[\\/]jest-circus[\\/](?:build[\\/])?runner\.js$/.test(file)) {
      const own = this.exports as RunFile & { default?: RunFile }
      this.exports = withTestRoots(own.default ?? own)
    }
    if (!/[\\/]@jest[\\/]transform[\\/]build[\\/]index\.js$/.test(file)) return
    const own = this.exports as JestTransform
    const value: JestTransform['createScriptTransformer'] = (config, ...rest) =>
      own.createScriptTransformer(withOurTransformer(config), ...rest)
    this.exports = Object.create(own, { createScriptTransformer: { value, enumerable: true } })
  }
}

/** Answers Vite's own read of a module with the woven text. Any other reader, such as that of snapshots, gets the source. */
export function hookVite(loader: Loader, isVitest: boolean): void {
  const runtime = { import: IN_TEST, require: IN_TEST }
  const { readFile } = fs.promises
  fs.promises.readFile = (async (...args: Parameters<typeof readFile>) => {
    const [file] = args
    const isModule =
      typeof file === 'string' && SCRIPT.test(file) && Error().stack?.includes('loadAndTransform')
    const text = await readFile(...args)
    if (!isModule || typeof text !== 'string') return text
    const woven = loader.weaveToText(text, file, isVitest ? { runtime } : {}) ?? text
    return isVitest && !file.includes('/node_modules/') ? withVitestHooks(file, woven) : woven
  }) as typeof readFile
  Module.syncBuiltinESMExports()
}
