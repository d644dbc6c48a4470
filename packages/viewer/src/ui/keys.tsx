import type { JSX } from 'preact'
import { useLayoutEffect } from 'preact/hooks'

/** Acts on the keys that count all over the page, but in a field of text. */
export function useKeys(actions: Record<string, () => void>): void {
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isTyping = event.target instanceof HTMLInputElement && event.key !== 'Escape'
      // On many keyboards a bracket is typed with AltGr, which counts as Ctrl and Alt.
      const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey)
      if (isTyping || isShortcut || !Object.hasOwn(actions, event.key)) return
      event.preventDefault()
      actions[event.key]()
    }
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  })
}

const HINTS: [keys: string[], meaning: string][] = [
  [['↑', '↓'], 'move'],
  [['←', '→'], 'close, open'],
  [['*'], 'open all'],
  [['[', ']'], 'other root'],
  [['e'], 'where an error began'],
  [['/'], 'search'],
  [['n'], 'next match'],
  [['m'], 'methods'],
  [['f'], 'failed only'],
]

/** Lists the keys. */
export function KeyHints(): JSX.Element {
  return (
    <footer>
      {HINTS.map(([keys, meaning]) => (
        <span>
          {keys.map((key) => (
            <kbd>{key}</kbd>
          ))}{' '}
          {meaning}
        </span>
      ))}
    </footer>
  )
}
