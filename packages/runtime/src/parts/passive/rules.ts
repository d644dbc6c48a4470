// What the reader does under `passive`, with a `serializer`, and where instances are hidden.
import { isEnvironment, isPlain, opaque, proxyRestraints, type Rules, standInView, tagOf } from '../../core'
import { isProgramCode, readPassively } from './reading'

const BUILT_IN = /^(Date|RegExp|Map|Set|Bytes|Number|String|Boolean|BigInt|Headers|URLSearchParams|FormData)$/

/** What is called or read, on the way to showing a built-in object. */
// prettier-ignore
const USED_IN_READING = [
  'valueOf', 'toString', 'toISOString', 'subarray', 'length', 'source', 'flags', 'global', Symbol.iterator, Symbol.toPrimitive,
]

const needsProgramCode = (value: object): boolean =>
  BUILT_IN.test(tagOf(value)) && USED_IN_READING.some((key) => isProgramCode(value, key))

const isInstance = (value: object): boolean =>
  tagOf(value) === 'Object' && !isPlain(value) && !isEnvironment(value)

const standIn: Rules['standIn'] = (value, shown, reader, isFinal) => {
  const { serializer, hidesInstances, passive } = reader.rules
  const given = serializer && isFinal === undefined && !isPlain(value) ? serializer(value) : undefined
  if (given !== undefined) return standInView(given, shown, reader, false)
  const isHidden = (hidesInstances && isInstance(value)) || (passive && needsProgramCode(value))
  return isHidden ? opaque(value, shown) : undefined
}

/** Fills the slots of some rules, by what their data ask for. */
export function fillRules(rules: Rules): void {
  if (rules.passive) Object.assign(rules, proxyRestraints, { mayNotRun: isProgramCode, read: readPassively })
  if (rules.passive || rules.hidesInstances || rules.serializer) rules.standIn = standIn
}
