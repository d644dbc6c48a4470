import type { JSX } from 'preact'
import { callOf } from '../model/outline'
import { excerptOf, type Match } from '../model/search'
import type { Trace } from '../model/trace'
import { List, type RowView } from './list'
import { Text } from './text'

interface Props {
  trace: Trace
  query: string
  matches: Match[]
  selected: number
  onSelect(index: number): void
}

/** What a search has found, in the order in which it happened. */
export function Matches({ trace, query, matches, selected, onSelect }: Props): JSX.Element {
  function rowOf(match: Match): RowView {
    const call = callOf(match.item)
    const content = (
      <>
        <span class="title">
          <Text text={trace.nameOf(call)} />
        </span>
        <span class="where">{match.where}</span>
        <span class="facts">
          <Text text={excerptOf(trace, match, query) || trace.placeOf(call)} />
        </span>
      </>
    )
    return { content, class: 'match' }
  }
  if (matches.length === 0) return <p class="empty">No name or value has this text.</p>
  return (
    <List
      id="matches"
      label="Matches"
      role="listbox"
      count={matches.length}
      rowHeight={46}
      selected={selected}
      showing={matches}
      rowsOf={(first, last) => matches.slice(first, last).map(rowOf)}
      onSelect={onSelect}
    />
  )
}
