import type { JSX } from 'preact'
import { useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks'
import { failedRoots, faultOf, nextOrigin } from '../model/errors'
import { hasCutValues, type Match, search } from '../model/search'
import type { Trace } from '../model/trace'
import { countedText } from '../model/unrecorded'
import { type Note, State } from '../page-data'
import { useAddress, viewInAddress } from './address'
import { Details } from './details'
import { Fault } from './fault'
import { counted, numberText } from '../format'
import { KeyHints, useKeys } from './keys'
import { focusMain } from './list'
import { Matches } from './matches'
import { Methods } from './methods'
import { Place } from './place'
import { Roots, titleOf } from './roots'
import { Query, Text } from './text'
import { Tree } from './tree'

const TABS = { tree: 'Calls', methods: 'Methods of this root', all: 'Methods of all' }
type Tab = keyof typeof TABS
const TAB_KEYS = Object.keys(TABS) as Tab[]

/** The whole page. */
export function App({ trace }: { trace: Trace }): JSX.Element {
  const place = useMemo(() => new Place(trace), [trace])
  const [, refresh] = useReducer<number, void>((count) => count + 1, 0)
  place.onChange = refresh
  const opened = useMemo(viewInAddress, [])
  const [tab, setTab] = useState<Tab>(TAB_KEYS.find((key) => key === opened.tab) ?? 'tree')
  const [isFailedOnly, setFailedOnly] = useState(false)
  const [[query, matches, match], setSearch] = useState<[string, Match[], number]>(() => [
    opened.search,
    opened.search ? search(trace, opened.search) : [],
    0,
  ])
  useAddress(place, { tab: tab === 'tree' ? '' : tab, search: query })
  const field = useRef<HTMLInputElement>(null)
  const [count, failed, hasErrors] = useMemo(
    () => [
      trace.calls.filter(({ state }) => state !== State.Missing).length,
      failedRoots(trace),
      trace.roots.some((root) => faultOf(trace, root) !== undefined),
    ],
    [trace],
  )
  const entries = isFailedOnly ? failed : place.entries
  useLayoutEffect(() => {
    if (document.activeElement !== field.current) focusMain()
  }, [tab])

  function show(item: number | Note | undefined): void {
    if (item === undefined) return
    place.goTo(item)
    setTab('tree')
  }
  function showMatch(index: number, text = query, found = matches): void {
    const at = found.length > 0 ? (index + found.length) % found.length : 0
    setSearch([text, found, at])
    show(found[at]?.item)
  }
  const find = (text: string): void => showMatch(0, text, text ? search(trace, text) : [])
  const toError = (step: 1 | -1): void => (show(nextOrigin(trace, place.call, step)), focusMain())
  const toRoot = (step: number): void =>
    place.openEntry(entries[entries.indexOf(place.entry) + step] ?? place.entry)
  const toggleFailed = (): void => setFailedOnly(!isFailedOnly && failed.length > 0)
  function onFieldKey(event: KeyboardEvent): void {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (!step) return
    event.preventDefault()
    showMatch(match + step)
  }

  useKeys({
    e: () => toError(1),
    E: () => toError(-1),
    '[': () => toRoot(-1),
    ']': () => toRoot(1),
    '/': () => (field.current!.focus(), field.current!.select()),
    n: () => showMatch(match + 1),
    N: () => showMatch(match - 1),
    m: () => setTab(TAB_KEYS[(TAB_KEYS.indexOf(tab) + 1) % TAB_KEYS.length]),
    f: toggleFailed,
    Escape: () => (document.activeElement === field.current || find(''), focusMain()),
  })

  const { title, notices } = trace.data
  const lacking =
    tab === 'all'
      ? Object.keys(trace.data.counted).length > 0 && 'Calls that were only counted are not in this table.'
      : countedText(trace, place.outline.roots[0])
  return (
    <Query.Provider value={query}>
      <header class="top">
        <span class="brand">logweave</span>
        <h1>
          <Text text={title} />
        </h1>
        <span class="summary">
          {counted(count, 'call')} in {counted(trace.roots.length, 'root')}
          {failed.length > 0 && <strong>{numberText(failed.length)} failed</strong>}
        </span>
        <button disabled={!hasErrors} onClick={() => toError(1)}>
          Next error <kbd>e</kbd>
        </button>
        <input
          ref={field}
          type="search"
          aria-label="Search names and values"
          placeholder="Search names and values"
          spellcheck={false}
          value={query}
          onInput={(event) => find(event.currentTarget.value)}
          onKeyDown={onFieldKey}
        />
      </header>
      {notices.map((notice) => (
        <p class="notice">{notice}</p>
      ))}
      <div class="panes">
        <nav>
          {query ? (
            <>
              <div class="toolbar">
                <h2 aria-live="polite">{counted(matches.length, 'match')}, earliest first</h2>
                <button onClick={() => find('')}>Clear</button>
              </div>
              {matches.length === 0 && hasCutValues(trace) && (
                <p class="notice">
                  Some values were cut when they were recorded, so it may have been there. Raise --limit, or
                  limits.
                </p>
              )}
              <Matches trace={trace} query={query} matches={matches} selected={match} onSelect={showMatch} />
            </>
          ) : (
            <>
              <div class="toolbar">
                <h2>Roots</h2>
                <button aria-pressed={isFailedOnly} disabled={failed.length === 0} onClick={toggleFailed}>
                  Failed only
                </button>
              </div>
              <Roots place={place} entries={entries} />
            </>
          )}
        </nav>
        <main>
          <div class="toolbar">
            <h2 class="root">
              <Text text={tab === 'all' ? 'All roots' : titleOf(trace, place.outline.roots[0])} />
            </h2>
            {TAB_KEYS.map((key) => (
              <button aria-pressed={key === tab} onClick={() => setTab(key)}>
                {TABS[key]}
              </button>
            ))}
          </div>
          {tab !== 'all' && <Fault place={place} onPick={(call) => (show(call), focusMain())} />}
          {lacking && <p class="notice">{lacking}</p>}
          {tab === 'tree' ? (
            <Tree place={place} />
          ) : (
            <Methods
              key={tab}
              trace={trace}
              roots={tab === 'all' ? trace.roots : place.outline.roots}
              onPick={show}
            />
          )}
          {tab === 'tree' && <Details place={place} />}
        </main>
      </div>
      <KeyHints />
    </Query.Provider>
  )
}
