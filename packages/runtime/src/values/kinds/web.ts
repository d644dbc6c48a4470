// The objects of the web platform, which a browser and a server both have.
import { read } from '../access'
import { isPlain } from '../inspect'
import { INSTANCES, type Kind, summarised } from './kind'

/** An event. React's are no platform objects, but hold its whole tree. */
export const event: Kind = {
  name: 'event',
  tags: INSTANCES,
  test: (value, _walk, tag) =>
    (tag === 'Object' ? 'isPropagationStopped' in value : 'stopPropagation' in value) && !isPlain(value),
  view: /* @__PURE__ */ summarised((value) => ({
    event: read(value, 'type'),
    target: read(value, 'target') ?? undefined,
  })),
}

/** A node of the DOM. */
export const domNode: Kind = {
  name: 'DOM node',
  tags: /^(?!Plain$|Array$|Object$)/,
  test: (value) => 'nodeType' in value && !isPlain(value),
  view: /* @__PURE__ */ summarised((value) => ({
    nodeName: read(value, 'nodeName'),
    id: read(value, 'id') || undefined,
  })),
}

/** A fetch message, a stream, a socket or a window. */
export const webMessage: Kind = {
  name: 'web message',
  tags: /^(XMLHttp)?Re(quest|sponse)$|^Window$|^WebSocket$|(able|form|sion|coder)Stream$/,
  test: (value) => !isPlain(value),
  view: /* @__PURE__ */ summarised((value) => ({
    method: read(value, 'method'),
    url: read(value, 'url') || undefined,
    status: read(value, 'status') || undefined,
    headers: read(value, 'headers'),
  })),
}

/** A URL, less its password. */
export const url: Kind = {
  name: 'URL',
  tags: /^URL$/,
  view: (value) => (read(value, 'href') as string).replace(/^([^/]*\/\/[^/:@]*):[^/@]*@/, '$1@'),
}
