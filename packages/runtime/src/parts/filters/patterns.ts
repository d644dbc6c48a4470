/** Whether a pattern, in which `*` stands for any text, matches a whole name. It never backtracks. */
function matches(pattern: string, name: string): boolean {
  const [first, ...parts] = pattern.split('*')
  const last = parts.pop()
  if (last === undefined) return name === first
  let at = first.length
  for (const part of parts) {
    at = name.indexOf(part, at)
    if (at < 0) return false
    at += part.length
  }
  return name.startsWith(first) && name.slice(at).endsWith(last)
}

const patternsOf = (filter = ''): string[] => filter.match(/[^\s,]+/g) ?? []

/** Whether one of a filter's `-` patterns matches `Class.method`. */
export const excludes = (filter: string | undefined, title: string): boolean =>
  patternsOf(filter).some((pattern) => pattern[0] === '-' && matches(pattern.slice(1), title))

/** Whether a filter lets `Class.method` be logged. With only `-` patterns, the rest is on. */
export function passes(filter: string | undefined, title: string): boolean {
  const wanted = patternsOf(filter).filter((pattern) => pattern[0] !== '-')
  return !excludes(filter, title) && (!wanted.length || wanted.some((pattern) => matches(pattern, title)))
}
