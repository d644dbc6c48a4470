import { typeOf } from '../inspect'
import { Digest } from '../stand-ins'
import type { Walk } from '../walk'

/** Where a value stands in its holder. `undefined` means that a line puts the value's class before it. */
export type Key = string | number | undefined

/** One rule for what a value is shown as. Both functions read it only through `access.ts`, or with `in`. */
export interface Kind {
  name: string
  /** The tags that such a value can have: those of `tagOf`, and `Plain` for one whose constructor is `Object`. */
  tags: RegExp
  /** Absent where the tag says enough. */
  test?(value: object, walk: Walk, tag: string, key: Key): unknown
  /** What the printers get in its place. */
  view(value: object, walk: Walk, tag: string, key: Key): unknown
}

/** The tags of every object but an array or plain data, which may have any keys. */
export const INSTANCES = /^(?!Plain$|Array$)/

/** Makes the view of an object that is shown by the few fields which identify it. They may hold credentials. */
export const summarised =
  (summarise: (value: object) => object): Kind['view'] =>
  (value, walk, _tag, key) => {
    walk.secrets = walk.secrets.strict
    return Object.assign(new Digest(), key !== undefined && { type: typeOf(value) }, summarise(value))
  }
