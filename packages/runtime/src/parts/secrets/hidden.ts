// The texts that a call has hidden, which stay hidden wherever they come again.
import { type Hidden, REDACTED } from '../../core'

/** No more than this are kept, so that searching takes time in step with what is printed. */
export const MOST_HIDDEN = 128
/** A longer text is known by its start, for the same reason. */
export const LONGEST_SOUGHT = 256
/** A shorter one would match all over, so it counts only as a whole string. */
export const SHORTEST_PART = 4

/** Both lists as one. The first has precedence where they are too many. */
export function joinHidden(near: Hidden | undefined, far: Hidden | undefined): Hidden | undefined {
  if (!near || !far || near === far) return near ?? far
  return near.every((text) => far.includes(text))
    ? far
    : [...new Set([...near, ...far])].slice(0, MOST_HIDDEN)
}

/**
 * The first `length` characters of a text, with each hidden one replaced. Those that overlap become one marker, so
 * that no part of either is left.
 */
export function withoutHidden(text: string, hidden: Hidden, length: number): string {
  let isHidden: Uint8Array | undefined
  for (let index = 0; index < hidden.length; index++) {
    const secret = hidden[index]
    if (text.length < Math.min(secret.length, LONGEST_SOUGHT)) continue
    if (secret === text) return REDACTED
    if (secret.length < SHORTEST_PART) continue
    const sought = secret.slice(0, LONGEST_SOUGHT)
    for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + secret.length))
      (isHidden ??= new Uint8Array(text.length + 1)).fill(1, at, Math.min(at + secret.length, text.length))
  }
  text = text.slice(0, length)
  if (!isHidden) return text
  let shown = ''
  let from = 0
  for (let at; (at = isHidden.indexOf(1, from)) >= 0 && at < length; from = isHidden.indexOf(0, at))
    shown += text.slice(from, at) + REDACTED
  return shown + text.slice(from)
}
