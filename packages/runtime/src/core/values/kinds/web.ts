// The objects of the web platform and of React, which a browser and a server both have.
import { read } from '../access'

/** The fields that identify an event, a DOM node, a fetch message, a stream, a socket or a window. */
export function webSummary(value: object, tag: string): object | undefined {
  const field = (key: string): unknown => read(value, key) || undefined
  // React's events are no platform objects, but hold its whole tree.
  if ((tag === 'Object' ? 'isPropagationStopped' : 'stopPropagation') in value)
    return { event: read(value, 'type'), target: field('target') }
  if (tag !== 'Object' && 'nodeType' in value) return { nodeName: field('nodeName'), id: field('id') }
  if (/^(XMLHttp)?Re(quest|sponse)$|^Window$|^WebSocket$|(able|form|sion|coder)Stream$/.test(tag))
    return { method: field('method'), url: field('url'), status: field('status'), headers: field('headers') }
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
