// Where an error was thrown, as far as its stack tells.
import type { Trace } from './trace'

/** `    at Stock.reserve (/app/src/stock.js:14:11)`, or Firefox's `reserve@…`. A limit may have cut the last. */
function frameOf(text: string): { head: string; line: string } | undefined {
  const [column, line, ...head] = text.replace(/\)$/, '').split(':').reverse()
  const isFrame = /^\s+at |@/.test(text) && /^\d+$/.test(column) && /^\d+$/.test(line ?? '')
  return isFrame ? { head: head.reverse().join(':').replaceAll('\\', '/').split('?')[0], line } : undefined
}

/** `src/stock.js:17`: the line at which a failed call threw, or else that of its function. */
export function throwSiteOf(trace: Trace, call: number): string {
  const { file, line, name = '' } = trace.methodOf(call) ?? {}
  const { stack } = (trace.valueAt(trace.calls[call].outcome)?.[0] ?? {}) as { stack?: unknown }
  if (!file || typeof stack !== 'string') return trace.placeOf(call)
  const ending = file.replace(/^(?:\.\.\/)+/, '')
  const inFile = stack
    .split('\n')
    .flatMap((text) => frameOf(text) ?? [])
    .filter(({ head }) => head.endsWith(ending) && /^[/( @]$/.test(head.at(-ending.length - 1) ?? ''))
  // The frames above its own are those of code that is not logged, such as a helper that makes the error.
  const own = name.split('@')[0].split('.').at(-1)!
  const at = inFile.findIndex(({ head }) => head.split(/[^\w$#]+/, 6).includes(own))
  // Under `callTree` a function has two frames. A source map may give the body's another name.
  const isOuter = at > 0 && Number(inFile[at].line) === line
  const frame = at >= 0 ? inFile[at - Number(isOuter)] : /^[\w$#]+$/.test(own) ? undefined : inFile[0]
  return frame ? `${file}:${frame.line}` : trace.placeOf(call)
}
