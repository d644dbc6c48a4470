import type { JSX } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import { type Total, totalsOf } from '../model/totals'
import type { Trace } from '../model/trace'
import { durationText, numberText } from '../format'
import { List, type RowView } from './list'
import { Text } from './text'

const COLUMNS = { count: 'Calls', failed: 'Failed', total: 'Total time', own: 'Own time' }
type Column = keyof typeof COLUMNS
const KEYS = Object.keys(COLUMNS) as Column[]

/** The table of methods. Picking one goes to its slowest call. */
export function Methods({
  trace,
  roots,
  onPick,
}: {
  trace: Trace
  roots: number[]
  onPick(call: number): void
}): JSX.Element {
  const [column, setColumn] = useState<Column>('own')
  const [selected, setSelected] = useState(0)
  const totals = useMemo(() => totalsOf(trace, roots), [roots])
  const sorted = useMemo(() => totals.toSorted((a, b) => b[column] - a[column]), [totals, column])
  const at = Math.min(selected, sorted.length - 1)

  function rowOf(sum: Total): RowView {
    const content = (
      <>
        <span class="text">
          <span class="name">
            <Text text={sum.name} />
          </span>
          <span class="args">
            <Text text={trace.placeOf(sum.slowest)} />
          </span>
        </span>
        <span class="time">{numberText(sum.count)}</span>
        <span class="time bad">{sum.failed > 0 && numberText(sum.failed)}</span>
        <span class="time">{durationText(sum.total)}</span>
        <span class="time">{durationText(sum.own)}</span>
        <span class="track">
          {sum[column] > 0 && (
            <span class="bar" style={{ width: `${(sum[column] / sorted[0][column]) * 100}%` }} />
          )}
        </span>
      </>
    )
    return { content, class: 'method' }
  }

  function onKey(key: string): boolean {
    if (key === 'Enter') onPick(sorted[at].slowest)
    else if (/^Arrow(Left|Right)$/.test(key))
      setColumn(KEYS.at((KEYS.indexOf(column) + (key === 'ArrowLeft' ? -1 : 1)) % KEYS.length)!)
    else return false
    return true
  }

  return (
    <>
      <div class="columns method">
        <span>Method. Pick one to go to its slowest call.</span>
        {KEYS.map((key) => (
          <button class="time" aria-pressed={key === column} onClick={() => setColumn(key)}>
            {COLUMNS[key]}
          </button>
        ))}
      </div>
      <List
        id="methods"
        label="Methods"
        role="listbox"
        count={sorted.length}
        rowHeight={24}
        selected={at}
        rowsOf={(first, last) => sorted.slice(first, last).map(rowOf)}
        onSelect={setSelected}
        onPick={(index) => onPick(sorted[index].slowest)}
        onKey={onKey}
      />
    </>
  )
}
