/** Splits NODE_OPTIONS as Node does: at spaces, but not between double quotes, where a backslash escapes. */
export function splitNodeOptions(text: string): string[] {
  const words = text.match(/(?:"(?:[^"\\]|\\[^])*"?|[^ "])+/g) ?? []
  const unquoted = (_whole: string, inside: string): string => inside.replaceAll(/\\([^])/g, '$1')
  return words.map((word) => word.replaceAll(/"((?:[^"\\]|\\[^])*)"?/g, unquoted))
}

/** All that this Node was started with, each less any `--flag=` before it. */
export const nodeArguments = (): string[] =>
  [...process.execArgv, ...splitNodeOptions(process.env.NODE_OPTIONS ?? '')].map((each) =>
    each.replace(/^--[\w-]+=/, ''),
  )
