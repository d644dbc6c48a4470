import type { Level } from '../core'

/** What other loggers call each of our levels, best first. The levels stand from least to most. */
const NAMES: Record<Level, string[]> = {
  trace: ['trace', 'silly', 'finest'],
  debug: ['debug', 'verbose', 'fine'],
  info: ['info', 'information', 'notice', 'log'],
  warn: ['warn', 'warning'],
  error: ['error', 'err', 'severe', 'fatal', 'crit', 'critical'],
}

const LEVELS = /* @__PURE__ */ Object.keys(NAMES) as Level[]

/**
 * The logger's name for each of our levels, or else for the nearest that it has: of two, the higher.
 * @throws A TypeError where it has none that we know, since it would drop every line.
 */
export function levelNames(sinkName: string, available: string[] = LEVELS): Record<Level, string> {
  const found = LEVELS.map((level) =>
    NAMES[level].map((name) => available.find((each) => each.toLowerCase() === name)).find(Boolean),
  )
  if (!found.some(Boolean)) {
    throw new TypeError(
      `logweave: ${sinkName} knows none of the logger's levels (${available.join(', ')}). ` +
        `Give the logger one of ${LEVELS.join(', ')}, or write a sink of your own.`,
    )
  }
  const nearest = (index: number, distance = 0): string =>
    found[index + distance] ?? found[index - distance] ?? nearest(index, distance + 1)
  return Object.fromEntries(LEVELS.map((level, index) => [level, nearest(index)])) as Record<Level, string>
}
