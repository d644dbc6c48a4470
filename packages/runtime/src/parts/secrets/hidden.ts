// The texts that a call has hidden, which stay hidden wherever they come again.
import { type Hidden, REDACTED } from '../../core'
import { LONGEST_SOUGHT, MOST_HIDDEN, SHORTEST_PART } from './bounds'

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
  let chars: string[] | undefined
  for (const secret of hidden) {
    if (secret === text) return REDACTED
    if (secret.length < SHORTEST_PART) continue
    const sought = secret.slice(0, LONGEST_SOUGHT)
    for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + secret.length))
      (chars ??= text.split('')).fill('\0', at, at + secret.length)
  }
  // oxlint-disable-next-line no-control-regex
  return chars ? chars.slice(0, length).join('').replace(/\0+/g, REDACTED) : text.slice(0, length)
}

/** The FNV-1a hash of a text, or of a part of it. */
export function hashOf(text: string, at = 0, end = text.length): number {
  let hash = 0x811c9dc5
  while (at < end) hash = Math.imul(hash ^ text.charCodeAt(at++), 0x01000193)
  return hash
}
