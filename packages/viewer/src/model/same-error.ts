// Events do not say which errors are one object, so that is told from their copies.

type Fields = Record<string, unknown>

/** How sure it is that a call has passed on the error of another. */
export const Match = { No: 0, ByMessage: 1, Exactly: 2 } as const

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

/** A limit may have cut either text. */
function isSameText(a: unknown, b: unknown): boolean {
  if (typeof a !== 'string' || typeof b !== 'string') return false
  const isStartOf = (cut: string, whole: string): boolean =>
    cut.length > 1 && cut.endsWith('…') && whole.startsWith(cut.slice(0, -1))
  return a === b || isStartOf(a, b) || isStartOf(b, a)
}

function compare(a: unknown, b: unknown): number {
  if (!isObject(a) || !isObject(b) || !('message' in a))
    return isSameText(a, b) || JSON.stringify(a) === JSON.stringify(b) ? Match.Exactly : Match.No
  // A caller may have added to the message.
  if (typeof a.stack === 'string' && a.stack.includes('\n') && a.stack === b.stack) return Match.Exactly
  const isSameKind = [a.type, a.name].some(
    (name) => name !== undefined && (name === b.type || name === b.name),
  )
  if (!isSameKind || !isSameText(a.message, b.message)) return Match.No
  // A test runner rewrites a stack, and `repeatErrors` leaves it out.
  return isSameText(a.stack, b.stack) ? Match.Exactly : Match.ByMessage
}

/** An error, its causes, and the errors that it gathers. */
export function withCauses(error: unknown): unknown[] {
  const all = [error]
  for (let index = 0; index < all.length && index < 100; index++) {
    const each = all[index]
    if (!isObject(each)) continue
    const related = [
      each.cause,
      each.originalError,
      ...('suppressed' in each ? [each.error, each.suppressed] : []),
    ]
    all.push(
      ...related.filter((next) => next !== undefined),
      ...(Array.isArray(each.errors) ? each.errors : []),
    )
  }
  return all
}

/** Whether an error is among some others. */
export const matchAmong = (others: unknown[], error: unknown): number =>
  others.reduce<number>((best, each) => Math.max(best, compare(each, error)), Match.No)
