/** A figure, and the goal that it is held to. */
export interface Figure {
  value: number
  atMost?: number
  atLeast?: number
  /** Default: `×`. */
  unit?: string
}

/** A table, with its heading as the first row. */
export type Table = (string | Figure | undefined)[][]

/** A number with as many digits as the noise allows. */
const rounded = (value: number): string =>
  value
    .toLocaleString('en-US', {
      maximumFractionDigits: Math.abs(value) < 10 ? 2 : Math.abs(value) < 100 ? 1 : 0,
    })
    .replace(/^-0$/, '0')

/** A time in the unit that suits it. */
export function duration(nanoseconds: number): string {
  if (nanoseconds >= 1e6) return `${rounded(nanoseconds / 1e6)} ms`
  return nanoseconds >= 1e3 ? `${rounded(nanoseconds / 1e3)} µs` : `${rounded(nanoseconds)} ns`
}

function cellText(hasGoals: boolean, cell: Table[number][number] = '–'): string {
  if (typeof cell === 'string') return cell
  const { value, atMost, atLeast, unit = '×' } = cell
  const goal = atMost ?? atLeast
  if (goal === undefined || !hasGoals) return rounded(value) + unit
  const isMet = atMost === undefined ? value >= goal : value <= goal
  return `${rounded(value)}${unit} (${atMost === undefined ? '≥' : '≤'} ${rounded(goal)}${isMet ? '' : ', missed'})`
}

/** A table as Markdown, which also reads well in a terminal. The manual's has no goals. */
export function markdown(table: Table, hasGoals: boolean): string {
  const rows = table.map((row) => row.map((cell) => cellText(hasGoals, cell)))
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  )
  return rows
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n')
}
