// Tells the platform's code, which `passive` may run, from the program's.
import { type Fields, isFunction, isOurs, isProxy, modulesWith, peek } from '../../core'

/** A bound function has no source either, but has the program's code behind it. */
const isNative = (fn: object): boolean =>
  Function.prototype.toString.call(fn).slice(-30).includes('[native code]') &&
  !`${peek(fn, 'name')}`.startsWith('bound ')

/** Node writes these classes in JavaScript. */
const WEB_CLASS =
  /^(URL|URLSearchParams|Headers|FormData|Request|Response|Buffer|DOMException|WebSocket)$|Event$/

function isPlatformPrototype(prototype: object): boolean {
  const given = peek(peek(prototype, 'constructor'), 'name')
  const name = typeof given === 'string' ? given.replace(/^_/, '') : ''
  const isIn = (home: unknown): boolean =>
    peek((home as Fields | undefined)?.[name], 'prototype') === prototype
  return (WEB_CLASS.test(name) && isIn(globalThis)) || modulesWith(name).some(isIn)
}

/** Whether a getter or method, found on `holder`, is the platform's. */
export const isPlatformCode = (fn: unknown, holder: object): boolean =>
  isFunction(fn) && !isProxy(fn) && (isOurs(fn) || isNative(fn) || isPlatformPrototype(holder))
