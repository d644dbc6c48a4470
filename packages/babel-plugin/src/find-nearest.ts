import { existsSync } from 'node:fs'
import { resolve } from 'node:path'

/** The nearest file of a name, at or above a folder. */
export function findNearest(name: string, folder: string): string | undefined {
  const file = resolve(folder, name)
  if (existsSync(file)) return file
  const parent = resolve(folder, '..')
  return parent === resolve(folder) ? undefined : findNearest(name, parent)
}
