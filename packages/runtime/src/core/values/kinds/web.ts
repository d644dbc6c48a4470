// The objects of the web platform and of React, which a browser and a server both have.
import { read } from '../access'

const field = (value: unknown, key: string): unknown => read(value, key) || undefined

/** The fields that identify an event, a DOM node, a file, a fetch message, a stream, a socket or a window. */
export function webSummary(value: object, tag: string): object | undefined {
  // React's events are no platform objects, but hold its whole tree.
  if ((tag === 'Object' ? 'isPropagationStopped' : 'stopPropagation') in value) {
    const detail = tag === 'CustomEvent' ? (read(value, 'detail') ?? undefined) : undefined
    return { event: read(value, 'type'), target: field(value, 'target'), detail }
  }
  if (tag === 'Object') return undefined
  if ('nodeType' in value) {
    return {
      nodeName: field(value, 'nodeName'),
      id: field(value, 'id'),
      // An SVG element's `className` is no string.
      class: field(read(value, 'className'), 'baseVal') ?? field(value, 'className'),
    }
  }
  if (tag === 'File') return { name: field(value, 'name') }
  if (/^(XMLHttp)?Re(quest|sponse)$|^Window$|^WebSocket$|(able|form|sion|coder)Stream$/.test(tag))
    return Object.fromEntries(['method', 'url', 'status', 'headers'].map((key) => [key, field(value, key)]))
}

/** A React element by its tag or component, and its key. Its props and its owner lead to the whole tree. */
export function elementSummary(element: object): object {
  const type = read(element, 'type')
  // `memo` keeps its component under `type`, and `forwardRef` under `render`.
  const component = read(type, 'type') ?? read(type, 'render') ?? type
  const name = read(type, 'displayName') ?? read(component, 'name') ?? read(type, 'description') ?? type
  return {
    type: 'ReactElement',
    element: typeof name === 'string' ? name : undefined,
    key: read(element, 'key') ?? undefined,
  }
}
