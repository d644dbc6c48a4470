// A list of any length, of which only the visible rows are in the document.
import type { ComponentChildren, JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'

/** What a row adds to its element. */
export interface RowView {
  content: ComponentChildren
  class?: string
  level?: number
  isOpen?: boolean
}

interface Props {
  id: string
  label: string
  role: 'listbox' | 'tree'
  count: number
  rowHeight: number
  selected: number
  /** Where this changes, the selected row is brought back into view. */
  showing?: unknown
  /** Gives the rows from `first` up to `last`. */
  rowsOf(first: number, last: number): RowView[]
  onSelect(index: number): void
  /** On a click. */
  onPick?(index: number): void
  /** Gives whether it has used the key. */
  onKey?(key: string): boolean
}

/** No browser lays out a taller element. Past it, a pixel of scrolling stands for more than one. */
const TALLEST = 15_000_000

/** Puts the focus on the list in the middle of the page. */
export const focusMain = (): void => document.querySelector<HTMLElement>('main .list')?.focus()

/** The list. Arrows, j and k, Home, End and the page keys move in it. */
export function List({
  id,
  label,
  role,
  count,
  rowHeight,
  selected,
  showing,
  rowsOf,
  onSelect,
  onPick = onSelect,
  onKey,
}: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null)
  const [[scrolled, height], setView] = useState([0, innerHeight])
  const measure = (): void => setView([box.current!.scrollTop, box.current!.clientHeight])
  const tall = Math.min(count * rowHeight, TALLEST)
  const scale = count * rowHeight > tall ? (count * rowHeight - height) / (tall - height) : 1

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure)
    observer.observe(box.current!)
    return () => observer.disconnect()
  }, [])
  useLayoutEffect(() => {
    const element = box.current!
    const [top, room] = [Math.max(selected, 0) * rowHeight, element.clientHeight - rowHeight]
    const offset = top - element.scrollTop * scale
    // A step moves the list by a row, and a jump puts its row in the middle.
    if (offset < -2 * rowHeight || offset > room + 2 * rowHeight) element.scrollTop = (top - room / 2) / scale
    else if (offset < 0 || offset > room) element.scrollTop = (offset < 0 ? top : top - room) / scale
    measure()
  }, [selected, showing])

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || count === 0) return
    const page = Math.floor(height / rowHeight)
    const steps: Record<string, number> = {
      ArrowDown: 1,
      j: 1,
      ArrowUp: -1,
      k: -1,
      PageDown: page,
      PageUp: -page,
      End: count,
      Home: -count,
    }
    if (event.key in steps) onSelect(Math.min(Math.max(selected + steps[event.key], 0), count - 1))
    else if (!onKey?.(event.key)) return
    event.preventDefault()
    event.stopPropagation()
  }

  const top = Math.min(scrolled * scale, Math.max(count * rowHeight - height, 0))
  const first = Math.floor(top / rowHeight)
  const last = Math.min(Math.ceil((top + height) / rowHeight) + 1, count)
  const active = selected >= first && selected < last ? `${id}-${selected}` : undefined
  return (
    <div
      ref={box}
      id={id}
      class="list"
      role={role}
      aria-label={label}
      aria-activedescendant={active}
      tabIndex={0}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: `${tall}px` }}>
        {rowsOf(first, last).map((row, offset) => {
          const index = first + offset
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              class={`row ${row.class ?? ''}`}
              role={role === 'tree' ? 'treeitem' : 'option'}
              aria-selected={index === selected}
              aria-level={row.level}
              aria-expanded={row.isOpen}
              style={{ top: `${index * rowHeight - top + top / scale}px`, height: `${rowHeight}px` }}
              onClick={() => onPick(index)}
            >
              {row.content}
            </div>
          )
        })}
      </div>
    </div>
  )
}
