import type { TransformOptions } from '@babel/core'
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, isAbsolute, resolve } from 'node:path'
import { RUNTIME } from '../names'

/** Tells whether a module, as a file spells its name, is one that the decorators come from. With `name`: that one. */
export type IsSource = (moduleName: string, name?: string) => boolean

/** Whether a module name is class-logger, or a file inside it. */
export const isClassLogger = (name: string): boolean =>
  name === 'class-logger' || name.startsWith('class-logger/dist')

/** Whether a module name ends up as the runtime. */
export const isRuntime = (name: string): boolean => name === RUNTIME || isClassLogger(name)

/** Whether a module name is a path, as opposed to a package or an alias. */
export const isPath = (name: string): boolean => /^\.\.?(?:[\\/]|$)/.test(name) || isAbsolute(name)

/** One spelling for `logging`, `logging.js`, `logging.ts` and `logging/index.ts`. */
const canonical = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, '').replace(/[\\/]index$/, '')

const ENDINGS = ['', '/index'].flatMap((stem) =>
  ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'].map((ending) => `${stem}.${ending}`),
)

/** `logged` is a common word, so a barrel may have a function of its own by that name. */
function declaresLogged(barrel: string): boolean {
  const file = ENDINGS.map((ending) => barrel + ending).find((path) => existsSync(path))
  return !!file && /\b(?:function|const|let|var)\s+logged\b/.test(readFileSync(file, 'utf8'))
}

/** All that the output for a file takes from other files. A cache has to have it in its key. */
export const barrelsWithOwnLogged = (importSources: string[], root: string): string[] =>
  importSources.filter((source) => declaresLogged(canonical(resolve(root, source))))

/** Makes the test for one file. */
export function createSourceTest(
  importSources: string[],
  { filename, root, cwd }: TransformOptions,
): IsSource {
  const base = root ?? cwd ?? '.'
  return (name, imported) => {
    if (isRuntime(name)) return true
    if (importSources.length === 0) return false
    if (!isPath(name)) return importSources.some((source) => canonical(source) === canonical(name))
    const target = canonical(resolve(filename ? dirname(filename) : base, name))
    const isListed = importSources.some((source) => canonical(resolve(base, source)) === target)
    return isListed && !(imported === 'logged' && declaresLogged(target))
  }
}

/** Whether `importSources` may name this very file. Where an alias leads is not known, so its last part has to do. */
export function mayBeListed(importSources: string[], { filename, root, cwd }: TransformOptions): boolean {
  const file = canonical(filename ?? '')
  return importSources.some(
    (source) =>
      canonical(resolve(root ?? cwd ?? '.', source)) === file ||
      (!isPath(source) && file.split(/[\\/]/).includes(lastPart(source))),
  )
}

/** `logging`, of `./src/logging/index.ts` and of `#logging`. */
export const lastPart = (source: string): string => basename(canonical(source)).replace(/^[#@~$]/, '')
