// A receiver that extends one of the platform's classes, as a custom element does, has fields of its own too.
import { isObject, linkPart, read, type Reader, type Shown, tagOf } from '../../core'

/** Those fields, beside what its kind shows. A `toJSON` of the program's has chosen the fields already. */
function withOwnFields({ source, view, isReplaced, isMarker }: Shown, reader: Reader): unknown {
  const tag = tagOf(source)
  if (
    view === source ||
    isMarker ||
    (isReplaced && read(source, 'toJSON') !== Date.prototype.toJSON) ||
    /^(Object|Error|Array|Bytes|String|Window)$/.test(tag)
  )
    return view
  // React and jQuery hang their state on a node, under keys such as `__reactProps$x`.
  const keys = Object.keys(source).filter((key) => !/^(__|_react|jQuery|isTrusted$)/.test(key))
  if (keys.length === 0) return view
  const fields = Object.fromEntries(
    keys.slice(0, reader.rules.items).map((key) => [key, reader.field(source, key)]),
  )
  return { ...fields, ...(isObject(view) && !Array.isArray(view) ? view : { value: view }) }
}

/** Links the part. */
export const linkInstances = (): void => linkPart('instances', { withOwnFields })
