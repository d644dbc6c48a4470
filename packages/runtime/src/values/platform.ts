// Tells the platform's code, which `passive` may run, from the program's.
import { builtIn } from '../shared'
import { type Fields, hasOwn, isFunction } from './objects'

let proxyTest: ((value: unknown) => boolean) | undefined

/** Whether a value is a Proxy. Only Node can tell. */
export function isProxy(value: unknown): boolean {
  if (!ON_SERVER) return false
  proxyTest ??= builtIn<{ types: { isProxy: typeof isProxy } }>('node:util')?.types.isProxy ?? (() => false)
  return proxyTest(value)
}

/** The value of an own property, unless a getter or a trap would have to give it. */
export const ownValue = (object: unknown, key: PropertyKey): unknown =>
  Object(object) !== object || isProxy(object)
    ? undefined
    : Object.getOwnPropertyDescriptor(object, key)?.value

const OURS = /* @__PURE__ */ Symbol.for('logweave')

/** Marks a function of ours, for every copy of the runtime, as one that `passive` may run. */
export const harmless = (fn: () => unknown): (() => unknown) => Object.assign(fn, { [OURS]: true })

/** A bound function has no source either, but has the program's code behind it. */
const isNative = (fn: object): boolean =>
  Function.prototype.toString.call(fn).slice(-30).includes('[native code]') &&
  !`${ownValue(fn, 'name')}`.startsWith('bound ')

/** Node writes these classes in JavaScript. */
const WEB_CLASS =
  /^(URL|URLSearchParams|Headers|FormData|Request|Response|Buffer|DOMException|WebSocket)$|Event$/
const SERVER_CLASS = /(Message|Socket|Server|Stream|Request|Response)$/

function isPlatformPrototype(prototype: object): boolean {
  const given = ownValue(ownValue(prototype, 'constructor'), 'name')
  const name = typeof given === 'string' ? given.replace(/^_/, '') : ''
  const isIn = (home: unknown): boolean =>
    ownValue((home as Fields | undefined)?.[name], 'prototype') === prototype
  if (WEB_CLASS.test(name) && isIn(globalThis)) return true
  return ON_SERVER && SERVER_CLASS.test(name) && ['http', 'net', 'fs', 'http2'].map(builtIn).some(isIn)
}

/** Whether a getter or method, found on `holder`, is the platform's. */
export const isPlatformCode = (fn: unknown, holder: object): boolean =>
  isFunction(fn) && !isProxy(fn) && (hasOwn(fn, OURS) || isNative(fn) || isPlatformPrototype(holder))
