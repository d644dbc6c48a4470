// The build keeps this file apart, so that a bundle which makes no JSON has no fast-safe-stringify.
import safeStringify from 'fast-safe-stringify'

const withBigInts = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? `${value}` : value

/** A finished record as JSON. It is safe as it is made, but a sink may have hung a cycle or a BigInt on it since. */
export function toJson(record: unknown): string {
  try {
    return JSON.stringify(record)
  } catch {
    return safeStringify(record, withBigInts)
  }
}
