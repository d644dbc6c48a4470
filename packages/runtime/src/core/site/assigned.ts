import { read } from '../values/access'
import { knownClasses } from './origin'
import type { Site } from './site'
import { wrapField } from './wrap'

/** For generated code only: logs the function in `target.field = value`, where `target` may be of some other class. */
export function wrapAssigned(site: Site, target: object, value: unknown): unknown {
  if (typeof value !== 'function') return value
  const isOurs = knownClasses(site.traits.static ? (read(target, 'prototype') as object) : target).includes(
    site.owner,
  )
  return isOurs ? wrapField(site, target, value) : value
}
