// The build keeps this file apart, so that a bundle which makes no JSON has no fast-safe-stringify.
import safeStringify from 'fast-safe-stringify'

/**
 * fast-safe-stringify breaks a cycle by writing into the objects, and gives up where one is frozen. So it gets a copy of
 * each that JSON would visit, with the same cycles.
 */
function writableCopy(value: unknown, copies: Map<object, object>): unknown {
  if (typeof value === 'bigint') return `${value}`
  if (typeof value !== 'object' || !value || 'toJSON' in value) return value
  if (!copies.has(value)) {
    const copy = Array.isArray(value) ? [] : Object.create(null)
    copies.set(value, copy)
    for (const [key, item] of Object.entries(value)) copy[key] = writableCopy(item, copies)
  }
  return copies.get(value)
}

/** A finished record as JSON. It is safe as it is made, but a sink may have hung a cycle or a BigInt on it since. */
export function toJson(record: unknown): string {
  try {
    return JSON.stringify(record)
  } catch {
    return safeStringify(writableCopy(record, new Map()))
  }
}
