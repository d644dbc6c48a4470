/**
 * The events of a tree that is written out as data. A call is `[name, { args, result, error, ms, … }, ...children]`.
 * One with `isOpen` has no end, and one with `startsAt` runs beside the one before it.
 */
export function eventsOf(root, { firstId = 1, at = 1_800_000_000_000, pid = 7 } = {}) {
  const events = []
  let lastId = firstId - 1
  function add(
    [name, { args = {}, error, ms, isOpen, startsAt, kind, ...end } = {}, ...children],
    parentId,
    time,
  ) {
    const [className, methodName] = name.includes('.') ? name.split('.') : ['', name]
    const callId = ++lastId
    const start = startsAt === undefined ? time : at + startsAt
    const common = {
      className,
      methodName,
      callId,
      parentId,
      rootId: firstId,
      kind,
      pid,
      file: 'src/shop.js',
      line: callId,
    }
    events.push({ phase: 'start', ...common, args, at: start, classes: end.classes })
    const last = children.reduce((before, child) => add(child, callId, before + 1), start)
    const durationMs = ms ?? last + 1 - start
    if (!isOpen)
      events.push({
        phase: error ? 'error' : 'done',
        ...common,
        error,
        durationMs,
        at: start + durationMs,
        ...end,
      })
    return start + durationMs
  }
  add(root, undefined, at)
  return events
}

/** An error as an event has it. */
export const errorOf = (message, cause) => ({
  type: 'Error',
  message,
  stack: `Error: ${message}\n    at here`,
  cause,
})

/** Events as a log. */
export const logOf = (events) => events.map((event) => `${JSON.stringify(event)}\n`).join('')
