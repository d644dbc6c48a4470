// An incremental build trusts its .tsbuildinfo only if that has the compiler's own version. Ours get the fingerprint
// added to that version, so plain tsc and a logweave with other options both start afresh.
import { writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { PrePass } from '../transform'

interface BuildInfo {
  version: string
  fileNames?: string[]
  program?: { fileNames?: string[] }
  /** All that a build which is not incremental lists. */
  root?: unknown[]
}

const MARK = '+logweave.'

/** `change` gets the stamp for today's options, those of each package that has a file in the program included. */
function changeVersion(
  text: string,
  file: string,
  prePass: PrePass,
  change: (version: string, stamp: string) => string,
): string {
  try {
    const info: BuildInfo = JSON.parse(text)
    const sources = (info.fileNames ?? info.program?.fileNames ?? info.root ?? []).flatMap((name) =>
      typeof name === 'string' && !name.endsWith('.d.ts') ? [resolve(dirname(file), name)] : [],
    )
    return JSON.stringify({ ...info, version: change(info.version, MARK + prePass.fingerprintFor(sources)) })
  } catch {
    // TypeScript ignores a damaged one.
    return text
  }
}

/** The text to write. */
export const stamped = (text: string, file: string, prePass: PrePass): string =>
  changeVersion(text, file, prePass, (version, stamp) => version + stamp)

/** The text for TypeScript to read: with its own version only if the stamp is the current one. */
export const unstamped = (text: string, file: string, prePass: PrePass): string =>
  changeVersion(text, file, prePass, (version, stamp) => {
    if (version.endsWith(stamp)) return version.split(MARK)[0]
    // If this build is interrupted, a later one with the old options must not trust the outputs either.
    if (!isPlain(version)) writeFileSync(file, text.replace(MARK, `${MARK}stale.`))
    return `${version} with other logging`
  })

/** Whether a build wrote it without logweave. */
export const isPlain = (text: string): boolean => !text.includes(MARK)
