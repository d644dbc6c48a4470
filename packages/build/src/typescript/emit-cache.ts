// Keeps what TypeScript emits for a woven file, which takes longer than all the rest of a build.
import { dirname } from 'node:path'
import type * as ts from 'typescript'
import { cacheFolderOf, readCache, writeCache } from '../cache'
import { fingerprintOf, hashOf } from '../fingerprint'
import type { Woven } from '../weave'
import type { Ts } from './load'

/** The code and the map of one file, by their paths. */
export type Outputs = Record<string, string>

/**
 * Gives a woven file's outputs, from the cache or else from `emit`. They also depend on other files: for the value of a
 * const enum, for which imports are types, and for decorator metadata. All that shows in `plain`, the code that the
 * file gives without logging, so that is part of the key.
 */
export type EmitCache = (
  file: string,
  woven: Woven,
  plain: [name: string, text: string],
  emit: () => Outputs,
) => Outputs

/** Makes it for one program, unless the cache is off. */
export function createEmitCache(typescript: Ts, program: ts.Program): EmitCache | undefined {
  const options = program.getCompilerOptions()
  const root = dirname(String(options.configFilePath ?? `${program.getCurrentDirectory()}/tsconfig.json`))
  if (!cacheFolderOf(root)) return undefined
  const ofProgram = hashOf([typescript.version, options])
  const resolutions = typescript.createModuleResolutionCache(root, (name) => name, options)

  return (file, woven, plain, emit) => {
    // Woven code may import types from the runtime where the original has them from class-logger.
    const runtime = typescript.resolveModuleName('logweave', file, options, typescript.sys, resolutions)
    const key = fingerprintOf([ofProgram, runtime.resolvedModule?.packageId, woven, plain])
    const kept = readCache<Outputs>(root, key)
    if (kept) return kept
    const outputs = emit()
    writeCache(root, key, outputs)
    return outputs
  }
}
