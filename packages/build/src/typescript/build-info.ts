// An incremental build trusts its .tsbuildinfo only if that has the compiler's own version. Ours get the fingerprint
// added to that version, so plain tsc and a logweave with other options both start afresh.

function changeVersion(text: string, change: (version: string) => string): string {
  try {
    const info = JSON.parse(text)
    return JSON.stringify({ ...info, version: change(info.version) })
  } catch {
    // TypeScript ignores a damaged one.
    return text
  }
}

const MARK = '+logweave.'

/** The text to write. */
export const stamped = (text: string, fingerprint: string): string =>
  changeVersion(text, (version) => version + MARK + fingerprint)

/** The text for TypeScript to read: with its own version only if the stamp is the current one. */
export const unstamped = (text: string, fingerprint: string): string =>
  changeVersion(text, (version) =>
    version.endsWith(MARK + fingerprint) ? version.split(MARK)[0] : `${version} with other logging`,
  )

/** Whether a build wrote it without logweave. */
export const isPlain = (text: string): boolean => !text.includes(MARK)
