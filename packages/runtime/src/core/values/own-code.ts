import { hasOwn } from './objects'

const OURS = /* @__PURE__ */ Symbol.for('logweave')

/** Marks a function of ours, for every copy of the runtime, as one that `passive` may run. */
export const markAsOurs = (fn: () => unknown): (() => unknown) => Object.assign(fn, { [OURS]: true })

/** Whether a function has that mark. */
export const isOurs = (fn: object): boolean => hasOwn(fn, OURS)
