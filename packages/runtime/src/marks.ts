// Reads the values of an event together with its `classes`. It imports nothing, since the page and the command use it too.

/** What stands for a value, and so has no quotes. */
const MARKER =
  /^(?:…|\[(?:Redacted|Unreadable|Circular|Getter|Proxy|process\.env|\w+: \d+ bytes|Function(?:: [^\]]*)?)\]|[\w$]* \{…\})$/

/** Whether a text is one of those. */
export const isMarker = (text: string): boolean => text.length < 200 && MARKER.test(text)

/** The pointer to a key of what another points to. */
export function pointerTo(holder: string, key: string | number): string {
  const isPlain = typeof key === 'number' || !/[~/]/.test(key)
  return `${holder}/${isPlain ? key : key.replace(/~/g, '~0').replace(/\//g, '~1')}`
}

/** An Error, as an event has it. */
export interface ErrorCopy {
  type: string
  message: string
  [key: string]: unknown
}

/** Whether a value with no mark would be taken for an error. A recording of format 1 has no mark for one. */
export function looksLikeError(value: unknown): boolean {
  const { type, message, stack } = (value ?? {}) as Partial<ErrorCopy>
  if (typeof type !== 'string' || typeof message !== 'string') return false
  return typeof stack === 'string' || /(?:Error|Exception)$/.test(type)
}

/** Whether a value is the copy of an error. */
export const isErrorCopy = (value: unknown, mark: string | undefined): value is ErrorCopy =>
  mark === undefined
    ? looksLikeError(value)
    : typeof (value as ErrorCopy | null)?.type === 'string' &&
      (mark === 'Error' || (mark === (value as ErrorCopy).type && 'message' in (value as object)))

/** The JavaScript that a mark makes of a copy that is no object, or nothing where the copy speaks for itself. */
export function markedText(copy: unknown, mark: string | undefined): string | undefined {
  if (mark === undefined || (typeof copy === 'string' && isMarker(copy))) return undefined
  if (mark === 'BigInt') return `${copy}n`
  if (mark === 'RegExp') return `${copy}`
  if (mark === 'Date') return copy === 'Invalid Date' ? copy : `Date ${JSON.stringify(copy)}`
  return /^(?:undefined|NaN|-?Infinity|-0)$|^Symbol\(|^\[Function/.test(mark) ? mark : undefined
}

/** By the pointer to each object: the keys that JSON has left out of it, such as those that held `undefined`. */
export function droppedKeys(classes: Record<string, string>): Map<string, string[]> {
  const dropped = new Map<string, string[]>()
  for (const [pointer, mark] of Object.entries(classes)) {
    if (!/^(?:undefined$|Symbol\(|\[Function)/.test(mark) || pointer === '') continue
    const at = pointer.lastIndexOf('/')
    const keys = dropped.get(pointer.slice(0, at)) ?? []
    keys.push(pointer.slice(at + 1).replace(/~[01]/g, (escape) => (escape === '~0' ? '~' : '/')))
    dropped.set(pointer.slice(0, at), keys)
  }
  return dropped
}

/** The keys of an object, with those that were dropped from it. */
export const keysWith = (copy: object, dropped: string[] = []): string[] => [
  ...new Set([...Object.keys(copy), ...dropped]),
]

const isPosition = (key: string): boolean => /^\d+$/.test(key)

/** The keys of an event's arguments in the order of the call. An object puts those that are positions first. */
export function inCallOrder(keys: string[], argOrder: string[] = []): string[] {
  const ordered = keys.filter((key) => !isPosition(key))
  for (const key of keys.filter(isPosition)) ordered.splice(Number(key), 0, key)
  return [...new Set([...argOrder.filter((key) => keys.includes(key)), ...ordered])]
}

/** What stands before an argument: nothing for one that has only a position. */
export const argumentName = (key: string): string => (isPosition(key) ? '' : key)
