import type { JSX } from 'preact'
import { useMemo } from 'preact/hooks'
import type { Row } from '../model/outline'
import { durationText } from '../format'
import { List, type RowView } from './list'
import type { Span } from '../model/spans'
import type { Place } from './place'
import { classOf, RowText, RowTime } from './tree-row'

/** Where the visible rows go deeper than this, they all move to the left. */
const LEVELS_IN_VIEW = 12
const MOST_LEVELS = 24

/** The tree of the chosen root, with its waterfall. */
export function Tree({ place }: { place: Place }): JSX.Element {
  const { trace, outline } = place
  const { rows } = outline
  const selected = rows.findIndex(({ item }) => item === place.selected)
  const span = useMemo(
    (): Span => [
      trace.times.begin[outline.roots[0]],
      outline.roots.reduce((last, root) => Math.max(last, trace.times.reach[root]), -Infinity),
    ],
    [outline],
  )

  function toggle({ item, isOpen }: Row): void {
    outline.setOpen(item, !isOpen)
    place.select(item)
  }

  function onKey(key: string): boolean {
    const row = rows[selected]
    if (
      key === 'Enter' ||
      key === ' ' ||
      key === (row.isOpen ? 'ArrowLeft' : row.isOpen === false ? 'ArrowRight' : '')
    )
      toggle(row)
    else if (key === 'ArrowRight') place.select(rows[selected + (row.isOpen ? 1 : 0)].item)
    else if (key === 'ArrowLeft')
      place.select((rows.findLast(({ depth }, index) => index < selected && depth < row.depth) ?? row).item)
    else if (key === '*') {
      outline.openAll(row.item)
      place.onChange()
    } else return false
    return true
  }

  function rowsOf(first: number, last: number): RowView[] {
    const shown = rows.slice(first, last)
    const depths = shown.map(({ depth }) => depth)
    const shift = Math.max(Math.min(Math.min(...depths), Math.max(...depths) - LEVELS_IN_VIEW), 0)
    return shown.map((row) => {
      const { item, depth, isOpen } = row
      const content = (
        <>
          <span class="text" onDblClick={() => toggle(row)}>
            <span class="indent" style={{ '--levels': Math.min(depth - shift, MOST_LEVELS) }} />
            <span class="twisty" onClick={(event) => (event.stopPropagation(), toggle(row))} />
            <RowText trace={trace} item={item} isOpen={isOpen} />
          </span>
          <RowTime trace={trace} item={item} span={span} />
        </>
      )
      return { content, class: `call ${classOf(trace, item)}`, level: depth + 1, isOpen }
    })
  }

  const length = span[1] - span[0]
  return (
    <>
      <div class="columns call">
        <span>Call</span>
        <span class="time">Duration</span>
        <span class="axis">
          {trace.data.beganAt === undefined ? (
            <span>In order: the log has no times</span>
          ) : (
            <>
              <span>0</span>
              <span>{durationText(length / 2)}</span>
              <span>{durationText(length)}</span>
            </>
          )}
        </span>
      </div>
      <List
        id="calls"
        label="Calls"
        role="tree"
        count={rows.length}
        rowHeight={24}
        selected={selected}
        showing={place.selected}
        rowsOf={rowsOf}
        onSelect={(index) => place.select(rows[index].item, true)}
        onPick={(index) => place.select(rows[index].item)}
        onKey={onKey}
      />
    </>
  )
}
