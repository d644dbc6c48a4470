// Tells the platform's code, which `passive` may run, from the program's.
import { builtIn, type Fields, isFunction, isProxy } from '../../core'
import { isOurs } from '../own-code'

/** The value of an own property, unless a getter or a trap would have to give it. */
const ownValue = (object: unknown, key: PropertyKey): unknown =>
  Object(object) !== object || isProxy(object)
    ? undefined
    : Object.getOwnPropertyDescriptor(object, key)?.value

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
  return SERVER_CLASS.test(name) && ['http', 'net', 'fs', 'http2'].map(builtIn).some(isIn)
}

/** Whether a getter or method, found on `holder`, is the platform's. */
export const isPlatformCode = (fn: unknown, holder: object): boolean =>
  isFunction(fn) && !isProxy(fn) && (isOurs(fn) || isNative(fn) || isPlatformPrototype(holder))
