// A run calls no `toJSON` of the program's, which would leave every date or amount as `DateTime {…}`.
import { types } from 'node:util'

/** What marks a class whose instances are values. Any other's `toJSON` may be there to keep fields out of a log. */
const SIGNS = ['valueOf', 'equals', Symbol.toPrimitive]

function classHas(value: object, keys: PropertyKey[]): boolean {
  for (
    let holder = Object.getPrototypeOf(value);
    holder && Object.getPrototypeOf(holder);
    holder = Object.getPrototypeOf(holder)
  )
    if (keys.some((key) => Object.hasOwn(holder, key))) return true
  return false
}

const isAmount = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || types.isDate(value)

/** The fields that hold numbers or Dates, also inside a record or a list. A text may be a secret. */
function amountsIn(holder: object, depth: number): object | undefined {
  const entries = Object.keys(holder)
    .slice(0, 20)
    .flatMap((key) => {
      const { value } = Object.getOwnPropertyDescriptor(holder, key)!
      const isInner =
        depth > 0 &&
        Object(value) === value &&
        !types.isProxy(value) &&
        (Array.isArray(value) || !classHas(value, ['constructor']))
      const shown = isAmount(value) ? value : isInner ? amountsIn(value, depth - 1) : undefined
      return shown === undefined ? [] : [[key, shown]]
    })
  if (entries.length === 0) return undefined
  return Array.isArray(holder) ? entries.map(([, each]) => each) : Object.fromEntries(entries)
}

const numbers = new WeakMap<object, number>()
let lastNumber = 0

/** A `serializer`. It shows a value object by its numbers, and one that has none in sight by a number of its own. */
export function showValueObject(value: object): object | undefined {
  if (isBuiltIn(value)) return undefined
  const hasForm = classHas(value, ['toJSON'])
  if (!hasForm && Object.keys(value).length > 0) return undefined
  if (!classHas(value, hasForm ? SIGNS : [...SIGNS, 'toString'])) return undefined
  if (!numbers.has(value)) numbers.set(value, ++lastNumber)
  return amountsIn(value, 1) ?? { object: numbers.get(value) }
}

const isBuiltIn = (value: object): boolean =>
  Array.isArray(value) ||
  [types.isDate, types.isRegExp, types.isNativeError, types.isArrayBufferView, types.isBoxedPrimitive].some(
    (is) => is(value),
  ) ||
  classHas(value, ['href', 'nodeType', 'append'])
