import type { TransformOptions } from '@babel/core'
import { dirname, isAbsolute, resolve } from 'node:path'
import { RUNTIME } from '../names'

/** Tells whether a module name, as a file spells it, is one that the decorators come from. */
export type IsSource = (moduleName: string) => boolean

/** Whether a module name is class-logger, or a file inside it. */
export const isClassLogger = (name: string): boolean =>
  name === 'class-logger' || name.startsWith('class-logger/dist')

/** Whether a module name ends up as the runtime. */
export const isRuntime = (name: string): boolean => name === RUNTIME || isClassLogger(name)

const isPath = (name: string): boolean => /^\.\.?(?:[\\/]|$)/.test(name) || isAbsolute(name)

/** One spelling for `logging`, `logging.js`, `logging.ts` and `logging/index.ts`. */
const canonical = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, '').replace(/[\\/]index$/, '')

/** Makes the test for one file. */
export function createSourceTest(
  importSources: string[],
  { filename, root, cwd }: TransformOptions,
): IsSource {
  const base = root ?? cwd ?? '.'
  return (name) => {
    if (isRuntime(name)) return true
    if (importSources.length === 0) return false
    if (!isPath(name)) return importSources.some((source) => canonical(source) === canonical(name))
    const target = canonical(resolve(filename ? dirname(filename) : base, name))
    return importSources.some((source) => canonical(resolve(base, source)) === target)
  }
}
