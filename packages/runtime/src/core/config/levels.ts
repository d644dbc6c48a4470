import type { Level } from '../output-types'

const LEVELS: readonly unknown[] = ['trace', 'debug', 'info', 'warn', 'error'] satisfies Level[]

/** A level's place in the order, and -1 for `'silent'` or anything else. */
export const rank = (level: unknown): number => LEVELS.indexOf(level)
