// The only way in which a log's text gets onto the page: as text nodes, with what was searched for marked.
import { createContext, type JSX } from 'preact'
import { useContext } from 'preact/hooks'
import { patternFor } from '../model/search'
import { type Token, visible } from '../model/tokens'

/** What is being searched for. */
export const Query = createContext('')

const MOST_MARKS = 50

function marked(text: string, query: string): (string | JSX.Element)[] {
  if (!query) return [text]
  const parts: (string | JSX.Element)[] = []
  let from = 0
  for (const { index, 0: found } of text.matchAll(patternFor(query, 'g'))) {
    if (parts.push(text.slice(from, index), <mark>{found}</mark>) > MOST_MARKS * 2)
      return [...parts, text.slice(index + found.length)]
    from = index + found.length
  }
  return [...parts, text.slice(from)]
}

/** A name, or any plain text. */
export function Text({ text }: { text: string }): JSX.Element {
  return <>{marked(visible(text), useContext(Query))}</>
}

/** A value. */
export function Tokens({ tokens }: { tokens: Token[] }): JSX.Element {
  const query = useContext(Query)
  return (
    <>
      {tokens.map(([kind, text]) =>
        kind ? <span class={kind}>{marked(text, query)}</span> : marked(text, query),
      )}
    </>
  )
}
