// The objects of the web platform and of React, which a browser and a server both have.
import { read } from '../access'

const field = (value: object, key: string): unknown => read(value, key) || undefined

/** The fields that identify an event, a DOM node, a fetch message, a stream, a socket or a window. */
export function webSummary(value: object, tag: string): object | undefined {
  // React's events are no platform objects, but hold its whole tree.
  if ((tag === 'Object' ? 'isPropagationStopped' : 'stopPropagation') in value)
    return { event: read(value, 'type'), target: field(value, 'target') }
  if (tag !== 'Object' && 'nodeType' in value)
    return { nodeName: field(value, 'nodeName'), id: field(value, 'id') }
  if (
    tag !== 'Object' &&
    /^(XMLHttp)?Re(quest|sponse)$|^Window$|^WebSocket$|(able|form|sion|coder)Stream$/.test(tag)
  )
    return {
      method: field(value, 'method'),
      url: field(value, 'url'),
      status: field(value, 'status'),
      headers: field(value, 'headers'),
    }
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
