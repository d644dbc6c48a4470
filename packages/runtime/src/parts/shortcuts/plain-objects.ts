// A shortcut past the kinds of value, for data and ordinary instances.
import { isEnvironment, type Key, type Rules, tagOf } from '../../core'

/** It names one key that a value of each kind has. Written out, each test is one check of the value's shape. */
export function isOfNoKind(value: object, key: Key): boolean {
  if ('toJSON' in value) return false
  if (Array.isArray(value)) return key !== undefined
  if (ON_SERVER && ('req' in value || 'fieldNodes' in value || isEnvironment(value))) return false
  if ('statusText' in value || '$$typeof' in value) return false
  if (Object.getPrototypeOf(value) === Object.prototype) return true
  if (ON_SERVER && ('_events' in value || 'raw' in value || 'switchToHttp' in value)) return false
  return (
    !('lift' in value || 'isPropagationStopped' in value || 'memoizedProps' in value) &&
    tagOf(value) === 'Object'
  )
}

/** Puts it ahead of the kinds. */
export function skipKinds(rules: Rules): void {
  const { view } = rules
  // So that a test can compare the two ways.
  if (rules.passive) return
  rules.view = (value, shown, reader, isFinal) =>
    isOfNoKind(value, shown.key) ? value : view(value, shown, reader, isFinal)
}
