// What an object is shown as: by the first kind below that it is of, and otherwise by its own fields.
import { hostView } from '../../host'
import { isOffLimits, read } from '../access'
import { isPlain, isPlainPrototype, prototypeOf, tagOf } from '../inspect'
import { isObject } from '../objects'
import type { Reader, Shown } from '../reader'
import { PROXY } from '../text'
import { collectionView, entryValue } from './collections'
import { clientResponse, errorView } from './errors'
import { hasToJson, toJsonResult, WITHHELD } from './to-json'
import { firstItems, marker, opaque, summary } from './views'
import { elementSummary, webSummary } from './web'

/** Reading the global `process` runs a getter, and a test runner may replace its `env`. */
let host: typeof process

/** Whether a value is `process.env`. */
export const isEnvironment = (value: object): boolean => value === (host ??= globalThis.process)?.env

/** The view of what a `toJSON` or a `serializer` has given in an object's place. */
export function standInView(given: unknown, shown: Shown, reader: Reader, isFinal: boolean): unknown {
  shown.isReplaced = true
  if (isOffLimits(given)) return marker(shown, PROXY)
  shown.key ??= ''
  return isObject(given) ? reader.view(given, shown, isFinal) : given
}

function toJsonView(value: object, tag: string, shown: Shown, reader: Reader): unknown {
  const most = reader.rules.items + 1
  // A Buffer's `toJSON` lists every byte.
  const isLong = tag === 'Bytes' && (value as Uint8Array).length > most
  const form = toJsonResult(isLong ? (value as Uint8Array).subarray(0, most) : value, shown.key)
  if (form === WITHHELD) return opaque(value, shown)
  shown.isReplaced = true
  // MobX's maps give their pairs.
  if (tag === 'Map' && tagOf(form) === 'Array')
    return firstItems(form as object, reader).map((pair) =>
      tagOf(pair) === 'Array' && (pair as unknown[]).length === 2
        ? [(pair as unknown[])[0], entryValue(pair as unknown[], reader)]
        : pair,
    )
  // A copy of the object, or of its fields, has the same `toJSON` again.
  const isCopy = isPlain(form) || prototypeOf(form as object) === prototypeOf(value)
  return standInView(form, shown, reader, isCopy)
}

/** The view of an object by its kind. */
export function viewOf(value: object, shown: Shown, reader: Reader, isFinal?: boolean): unknown {
  const isData = value === shown.source ? isPlainPrototype(shown.prototype) : isPlain(value)
  const tag = isData ? (Array.isArray(value) ? 'Array' : 'Object') : tagOf(value)
  if (!tag) throw value
  const hidden = reader.rules.redaction?.view(value, tag, shown, reader)
  if (hidden) return hidden
  if (tag === 'Error') return errorView(value, shown, reader)
  // Less its password.
  if (tag === 'URL') return (read(value, 'href') as string).replace(/^([^/]*\/\/[^/:@]*):[^/@]*@/, '$1@')
  if (tag === 'Object' && isEnvironment(value)) return marker(shown, '[process.env]')
  const ofHost = tag === 'Object' && hostView(value, shown, reader, isData, isFinal)
  if (ofHost) return ofHost
  if (!isFinal && hasToJson(value) && (shown.key !== undefined || tag !== 'Bytes'))
    return toJsonView(value, tag, shown, reader)

  if (tag === 'Array') return collectionView(value, tag, shown, reader)
  if (!isData) {
    // The fields of an Observable are its operators and subscribers, and those of a React fiber are the whole tree.
    if (('lift' in value && 'subscribe' in value && 'pipe' in value) || 'memoizedProps' in value)
      return opaque(value, shown)
    const fields = webSummary(value, tag)
    if (fields) return summary(value, shown, reader, fields)
  } else if ('$$typeof' in value && 'props' in value) {
    return elementSummary(value)
  } else if ('statusText' in value && 'config' in value) {
    const request = read(value, 'request')
    if (isObject(request) && !isPlain(request)) {
      // Its body is the program's own data, and the rest may hold credentials.
      reader.isStrict = true
      shown.exempt = ['data']
      return clientResponse(value)
    }
  }
  return tag === 'Object' ? value : collectionView(value, tag, shown, reader)
}
