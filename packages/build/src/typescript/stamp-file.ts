// Before 5.6, `tsc -b` writes no .tsbuildinfo for a project that is not incremental, and goes by the times of files.
// So a file of ours records which options made the outputs that are there.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type * as ts from 'typescript'
import { hashOf } from '../fingerprint'
import type { PrePass } from '../transform'
import type { Ts } from './load'

/** That file, for one project. */
export interface StampFile {
  isCurrent: boolean
  /** Records the outputs as they are now. */
  write(): void
}

/** Gives nothing for a project that has a .tsbuildinfo. */
export function stampFileOf(
  typescript: Ts,
  project: ts.ParsedCommandLine,
  prePass: PrePass,
): StampFile | undefined {
  const { options, fileNames } = project
  const buildInfo = typescript.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true })
  if (!/^5\.[0-5]\./.test(typescript.version) || options.incremental || options.composite || !buildInfo)
    return undefined
  const file = `${buildInfo}.logweave`
  const outputs = fileNames.flatMap((name) => typescript.getOutputFileNames(project, name, false))
  const stamp = (): string =>
    hashOf([
      prePass.fingerprintFor(fileNames),
      outputs.map((name) => statSync(name, { throwIfNoEntry: false })?.mtimeMs),
    ])
  return {
    isCurrent: existsSync(file) && readFileSync(file, 'utf8') === stamp(),
    write: () => void (outputs.length > 0 && existsSync(dirname(file)) && writeFileSync(file, stamp())),
  }
}
