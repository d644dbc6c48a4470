// A secret's name may be the value beside it, and not its key.
import { peek } from '../../core'
import { hides, type Secrets, VALUE_KEY } from './names'

const NAME = /^[\w./:-]{1,99}$/

const isNameOf = (name: unknown, value: unknown, secrets: Secrets): boolean =>
  !!secrets.hidesCredentials &&
  typeof name === 'string' &&
  !secrets.keys.get(name)?.isHarmless &&
  NAME.test(name) &&
  hides(secrets, name[0] === '-' ? name.replace(/^-+/, '') : name, value)

/** `{ name: 'DB_PASSWORD', value }`, `{ Key, Value }`, `{ ParameterKey, ParameterValue }`, or a validator's `{ path, value }`. */
export function isNamedBeside(record: object, key: string, value: unknown, secrets: Secrets): boolean {
  if (!VALUE_KEY.test(key)) return false
  const stem = key.slice(0, -5)
  return `name Name key Key ${stem}Name ${stem}Key field property path header`
    .split(' ')
    .some((other) => other in record && isNameOf(peek(record, other), value, secrets))
}

/** `--no-password` and `--password-stdin` take no value. */
export const BARE_FLAG = /^-+no-|-(stdin|prompt|file)$/

/**
 * Whether an item is named by the one before it: by a flag, or in a pair or a flat list of headers by an even item.
 * A list of arguments has no `length`, since any of them may name the next.
 */
export function isNamedBefore(
  before: unknown,
  item: unknown,
  secrets: Secrets,
  index = 1,
  length = 0,
): boolean {
  if (typeof before !== 'string') return false
  const mayName = before[0] === '-' ? !BARE_FLAG.test(before) : index % 2 > length % 2
  return mayName && isNameOf(before, item, secrets)
}
