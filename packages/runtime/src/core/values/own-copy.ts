/** V8 copies a shorter slice by itself. */
const SHORTEST_SLICE = 13

/** A text that keeps no other alive. In V8, a slice of a string holds the whole string. */
export const ownCopy = (text: string): string => (text.length < SHORTEST_SLICE ? text : (' ' + text).slice(1))
