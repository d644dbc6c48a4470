// Weaves the files that `require` loads and Node's module hooks do not see.
import fs from 'node:fs'
import Module from 'node:module'
import { SCRIPT } from '../project/selection'
import type { Loader } from './loading'
import { isForTsNode } from './ts-node'
import { isUnderTsx } from './tsx'

type Compile = (this: unknown, code: string, file: string, format?: string) => unknown

/** The parts of a CommonJS module that every compiler's hook rests on. */
interface Loading {
  load(file: string): unknown
  _compile: Compile
}

/**
 * Each compiler's hook wraps `_compile`, and the last to do so gets the source. This stays ahead of them all, in
 * whichever order they were registered. pirates cannot, and it drops the format by which Node knows ES modules.
 */
function standFirst(module: Loading, weave: (code: string, format?: string) => string): void {
  let compile = module._compile
  let hasSource = false
  Object.defineProperty(module, '_compile', {
    configurable: true,
    set(next: Compile) {
      compile = next
    },
    get(): Compile {
      const next = compile
      return function (code, file, format) {
        const isSource = !hasSource
        hasSource = true
        return next.call(this, isSource ? weave(code, format) : code, file, format)
      }
    },
  })
}

/** tsx reads a file by itself, so its one read is answered with the woven text. Gives what undoes that. */
function answerRead(file: string, weave: (code: string) => string): () => void {
  const { readFileSync } = fs
  const undo = (): void => void (fs.readFileSync === answer && (fs.readFileSync = readFileSync))
  const answer = ((...args: Parameters<typeof readFileSync>) => {
    if (args[0] !== file) return readFileSync(...args)
    undo()
    const text = readFileSync(...args)
    return typeof text === 'string' ? weave(text) : text
  }) as typeof readFileSync
  fs.readFileSync = answer
  return undo
}

/** Hooks `require`. */
export function hookRequire(loader: Loader): void {
  const prototype = Module.prototype as unknown as Loading
  const { load } = prototype
  const hasTsx = isUnderTsx()
  prototype.load = function (file) {
    if (isForTsNode(file)) return load.call(this, file)
    let isWoven = false
    function weave(code: string, format?: string): string {
      if (isWoven || loader.hasLoaded(file, code)) return code
      isWoven = true
      return loader.weaveToText(code, file, { mayBeCommonJs: !format?.startsWith('module') }) ?? code
    }
    const undo = hasTsx && SCRIPT.test(file) ? answerRead(file, weave) : undefined
    standFirst(this, (code, format) => (undo?.(), weave(code, format)))
    try {
      return load.call(this, file)
    } finally {
      undo?.()
      Reflect.deleteProperty(this, '_compile')
    }
  }
}
