import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RUNTIME } from '../names'

/** Whether a file is part of the runtime, as source or as built. Logging those would recurse without end. */
export function isRuntimeFile(filename: string | null | undefined): boolean {
  const folder = filename?.match(/^(.*)[\\/](?:src|dist)[\\/]/)?.[1]
  if (!folder) return false
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name === RUNTIME
  } catch {
    return false
  }
}
