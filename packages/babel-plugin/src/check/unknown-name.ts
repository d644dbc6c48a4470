/** The message for a name that is not among the known ones. */
export function unknownName(what: string, name: string, known: string[]): string {
  return `unknown ${what} "${name}". Use one of: ${known.join(', ')}.`
}
