// The name under which an app lists a library.
import { readFileSync } from 'node:fs'
import { findNearest } from './find-nearest'

/** Whether an app's list could name it: there, commas, `*` and a leading `-` have meanings of their own. */
export const isLibraryName = (name: unknown): name is string =>
  typeof name === 'string' && /^[^\s,*-][^\s,*]*$/.test(name)

/** The name in the package.json that is nearest to a folder, if that has one. */
export function packageNameAt(folder: string): string | undefined {
  const manifest = findNearest('package.json', folder)
  try {
    const { name } = JSON.parse(readFileSync(manifest!, 'utf8'))
    return isLibraryName(name) ? name : undefined
  } catch {
    return undefined
  }
}
