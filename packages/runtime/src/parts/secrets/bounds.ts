// How much is kept and searched, so that hiding takes time and memory in step with what is printed.

/** The texts that one call keeps hidden. */
export const MOST_HIDDEN = 128
/** A longer text is known by its start. */
export const LONGEST_SOUGHT = 256
/** A shorter one would match all over, so it counts only as a whole string. */
export const SHORTEST_PART = 4
/** PostgreSQL quotes this much of each value of a row that it refuses. */
export const QUOTED_OF_ROW = 64
/** The fields of a call's arguments that are searched: more than a line of the default length can show. */
export const MOST_FIELDS = 2000
/** The words of an SQL statement that are looked at. */
export const MOST_WORDS = 2000
/** The running calls whose texts are kept. One that never ends must not be kept for ever. */
export const MOST_CALLS = 10_000
/** The thrown strings that may be on their way up at once. */
export const MOST_STRINGS = 1000
/** The causes and gathered errors of one error that are searched. */
export const MOST_RELATED = 1000
