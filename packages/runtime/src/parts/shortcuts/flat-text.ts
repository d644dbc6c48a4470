// A value as a flat list, and the JSON of such a list. Joining strings is most of the cost, so this joins few.
import { quote } from '../../core'

/** What comes before a value in the list, or ends a record or a list. */
export interface Label {
  name: string
  /** By the state, and one further where a string follows. The quotes of the strings around it are in it. */
  texts: string[]
  /** That of the key which came after it last time, so that a familiar shape takes one comparison for each field. */
  next: Label | undefined
  /** The same for the first key of the record under it. */
  first: Label | undefined
  /** The secret names under which this key was last found to be a usual one. */
  usualUnder: object | null | undefined
}

/** After a label: the labels that follow are inside this value. */
export const OPEN = Symbol()

/** After a label: a value that the long way has written. Any other stands for itself, and needs no escaping. */
export interface Written {
  json: string
}

const FIRST = 0
const LATER = 2
const IN_STRING = 4

const label = (name: string, texts: string[]): Label => ({
  name,
  texts,
  next: undefined,
  first: undefined,
  usualUnder: undefined,
})

/** `join` gives flat strings, which spares each line the work of flattening them again. */
const textsAround = (opening: string, key: string): string[] =>
  [opening, ',', '",'].flatMap((before) => ['', '"'].map((after) => [before, key, after].join('')))

export const ITEM: Label = /* @__PURE__ */ label('', /* @__PURE__ */ textsAround('[', ''))
export const END_OF_LIST: Label = /* @__PURE__ */ label('', ['[]', '', ']', '', '"]'])
export const END_OF_RECORD: Label = /* @__PURE__ */ label('', ['{}', '', '}', '', '"}'])

/** A label that stands for no key, and only remembers which came first under it. */
export const ownLabel = (): Label => label('', [])

/** A longer key may be a secret, and is better not kept. */
export const LONGEST_KEPT = 24

const labels = new Map<string, Label>()

/** The label of a key. */
export function labelOf(name: string): Label {
  let known = labels.get(name)
  if (known) return known
  known = label(name, textsAround('{', `${quote(name)}:`))
  if (labels.size > 999) {
    for (const each of labels.values()) each.next = each.first = undefined
    labels.clear()
  }
  if (name.length <= LONGEST_KEPT) labels.set(name, known)
  return known
}

/** The JSON of the first items of a flat list. */
export function flatText(list: unknown[], size: number): string {
  let text = ''
  let state = FIRST
  for (let index = 0; index < size;) {
    const before = list[index++] as Label
    const item = before === END_OF_RECORD || before === END_OF_LIST ? undefined : list[index++]
    if (typeof item === 'string') {
      text = text + before.texts[state + 1] + item
      state = IN_STRING
    } else if (item === undefined || item === OPEN) {
      text += before.texts[state]
      state = item === OPEN ? FIRST : LATER
    } else {
      text =
        text +
        before.texts[state] +
        (typeof item === 'object' && item !== null ? (item as Written).json : item)
      state = LATER
    }
  }
  return text
}
