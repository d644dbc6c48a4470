// What a value is shown as: by the first kind in the list that it is of, and otherwise by its own fields.
import { isShunned, peek } from '../access'
import { isPlain, prototypeOf, tagOf } from '../inspect'
import { isObject } from '../objects'
import { firstItems, Marker, opaque } from '../stand-ins'
import { PROXY } from '../text'
import type { Walk } from '../walk'
import {
  box,
  entries,
  list,
  longList,
  overridden,
  pattern,
  secretBytes,
  set,
  withoutSecret,
} from './built-ins'
import { clientResponse, error } from './errors'
import type { Key, Kind } from './kind'
import { hasOwnForm, ownFormOf } from './own-form'
import {
  environment,
  fastifyMessage,
  graphqlInfo,
  isEnvironment,
  koaContext,
  nestContext,
  nodeEmitter,
} from './server'
import { domNode, event, url, webMessage } from './web'

/** An instance among the arguments of a construction that `auto` logs. It is an injected service. */
const service: Kind = {
  name: 'injected service',
  tags: /^(Object|Plain)$/,
  test: (value, walk) => walk.rules.hidesInstances && !isPlain(value),
  view: opaque,
}

/** Its fields are its operators and subscribers. */
const observable: Kind = {
  name: 'Observable',
  tags: /^Object$/,
  test: (value) => 'lift' in value && 'subscribe' in value && 'pipe' in value,
  view: opaque,
}

/** An object with a `toJSON`, which is how a class hides a field. */
const ownForm: Kind = {
  name: 'toJSON',
  tags: /^/,
  test: (value, _walk, tag, key) => hasOwnForm(value) && (key !== undefined || tag !== 'Bytes'),
  view(value, walk, tag, key) {
    // A Buffer's `toJSON` lists every byte.
    const isLong = tag === 'Bytes' && (value as Uint8Array).length > walk.rules.items
    const form = ownFormOf(isLong ? (value as Uint8Array).subarray(0, walk.rules.items + 1) : value, key)
    if (isShunned(form)) return new Marker(PROXY)
    if (!isObject(form) || form instanceof Marker) return form
    if (tag === 'Map' && Array.isArray(form))
      return firstItems(walk, form).map((pair) => (Array.isArray(pair) ? withoutSecret(walk, pair) : pair))
    // A copy of the object, or of its fields, has the same `toJSON` again.
    return viewByKind(walk, form, key ?? '', isPlain(form) || prototypeOf(form) === prototypeOf(value))
  },
}

/** The kinds, in the order in which they are tried. */
const allKinds = (): (Kind | false)[] => [
  error,
  url,
  overridden,
  secretBytes,
  ON_SERVER && environment,
  service,
  ON_SERVER && koaContext,
  ON_SERVER && graphqlInfo,
  ownForm,
  clientResponse,
  ON_SERVER && nodeEmitter,
  ON_SERVER && fastifyMessage,
  ON_SERVER && nestContext,
  observable,
  event,
  domNode,
  webMessage,
  list,
  set,
  pattern,
  box,
  longList,
  entries,
]

const kindsByTag = /* @__PURE__ */ new Map<string, Kind[]>()

function kindsFor(tag: string): Kind[] {
  const kinds = allKinds().filter((kind): kind is Kind => kind && kind.tags.test(tag))
  // A program can make up any number of tags.
  if (kindsByTag.size < 200) kindsByTag.set(tag, kinds)
  return kinds
}

/**
 * The shortcut past the list, for data and ordinary instances. It names one key that a value of each kind has. Written
 * out, each test is one check of the value's shape, which spares an object up to a quarter of its time.
 */
function isOfNoKind(value: object, tag: string, key: Key): boolean {
  if ('toJSON' in value) return false
  if (tag === 'Array') return key !== undefined
  if (ON_SERVER && ('req' in value || 'fieldNodes' in value || isEnvironment(value))) return false
  if (tag === 'Plain') return !('statusText' in value)
  if (ON_SERVER && ('_events' in value || 'raw' in value || 'switchToHttp' in value)) return false
  return tag === 'Object' && !('lift' in value || 'isPropagationStopped' in value)
}

/** The view of an object. `isFinal` says that it is what a `toJSON` gave, and that no other is to be called. */
export function viewByKind(walk: Walk, value: object, key: Key, isFinal?: boolean): unknown {
  const { passive, hidesInstances } = walk.rules
  // Asking for the prototype would take several times as long.
  const tag = (passive ? peek(value, 'constructor') : value.constructor) === Object ? 'Plain' : tagOf(value)
  if (passive !== true && hidesInstances !== true && isOfNoKind(value, tag, key)) return value
  const kinds = kindsByTag.get(tag) ?? kindsFor(tag)
  for (let index = 0; index < kinds.length; index++) {
    const kind = kinds[index]
    if (isFinal && kind === ownForm) continue
    if (kind.test === undefined || kind.test(value, walk, tag, key)) return kind.view(value, walk, tag, key)
  }
  return value
}
