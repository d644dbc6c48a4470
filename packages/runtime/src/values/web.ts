// The objects of the web platform, which a browser and a server both have.

/** The fields that identify a fetch message, a stream, a socket, a DOM node or an event. Nothing for any other. */
export function webSummary(value: any, kind: string): object | undefined {
  // React's events are no platform objects, but hold its whole tree.
  if (kind === 'Object' ? 'isPropagationStopped' in value : 'stopPropagation' in value)
    return { event: value.type, target: value.target ?? undefined }
  if (kind === 'Object') return undefined
  if ('nodeType' in value) return { nodeName: value.nodeName, id: value.id || undefined }
  if (!/^(XMLHttp)?Re(quest|sponse)$|^Window$|^WebSocket$|(able|form|sion|coder)Stream$/.test(kind))
    return undefined
  return {
    method: value.method,
    url: value.url || undefined,
    status: value.status || undefined,
    headers: value.headers,
  }
}
