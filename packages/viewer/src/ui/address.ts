// Keeps the reader's place in the page's address, so that a reload, Back and a link all lead to it.
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { Place } from './place'

/** What the address holds beside the call: `#call-7&tab=all&search=NaN`. */
export type View = Record<'tab' | 'search', string>

/** The view that the page was opened with. */
export function viewInAddress(): View {
  const given = new URLSearchParams(location.hash.slice(1))
  return { tab: given.get('tab') ?? '', search: given.get('search') ?? '' }
}

function goToAddress(place: Place): void {
  const call = Number(/^#call-(\d+)(?:&|$)/.exec(location.hash)?.[1])
  if (call < place.trace.calls.length && call !== place.call) place.goTo(call)
}

/** A step to the next row, or another view, replaces the address. Any larger move is one that Back undoes. */
export function useAddress(place: Place, view: View): void {
  const last = useRef<number>(undefined)
  useLayoutEffect(() => {
    const follow = (): void => goToAddress(place)
    follow()
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [place])
  const rest = `${new URLSearchParams(Object.entries(view).filter(([, value]) => value))}`
  useLayoutEffect(() => {
    const address = `#call-${place.call}${rest && `&${rest}`}`
    const isStep = last.current === undefined || last.current === place.call || place.isStep
    if (address !== location.hash) history[isStep ? 'replaceState' : 'pushState'](null, '', address)
    last.current = place.call
  }, [place.call, rest])
}
