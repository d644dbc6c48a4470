// logweave-build takes its options from package.json. The plugin takes only those of the Babel config.
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { findNearest } from '../find-nearest'
import type { Options } from '../options'

/** What to say of the options under a package.json's key `logweave` that the plugin does not have, if there are any. */
export function unreadOptions(key: unknown, options: Options): string | undefined {
  const unread = Object.entries(key ?? {}).filter(
    ([name, value]) => !isDeepStrictEqual(value, options[name as keyof Options]),
  )
  if (typeof key !== 'object' || unread.length === 0) return undefined
  return (
    `logweave: Babel does not read the key "logweave" in package.json, so it builds without ${unread.map(([name]) => name).join(', ')}. ` +
    `Put that in the Babel config: "plugins": [["logweave", ${JSON.stringify(Object.fromEntries(unread))}]]`
  )
}

const said = new Set<string>()

/** Says that once, of the package.json that is nearest to a Babel config. */
export function warnOfUnreadOptions(configFolder: string, options: Options): void {
  const file = findNearest('package.json', configFolder)
  let message: string | undefined
  try {
    message = file && unreadOptions(JSON.parse(readFileSync(file, 'utf8')).logweave, options)
  } catch {
    // Babel itself reports a package.json that cannot be read.
  }
  const warning = `${file}: ${message}`
  if (!message || said.has(warning)) return
  said.add(warning)
  console.warn(warning)
}
