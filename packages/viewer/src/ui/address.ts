// Keeps the reader's place in the page's address, so that a reload, Back and a link all lead to a call.
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { Place } from './place'

function goToAddress(place: Place): void {
  const call = Number(/^#call-(\d+)$/.exec(location.hash)?.[1])
  if (call < place.trace.calls.length && call !== place.call) place.goTo(call)
}

/** A step to the next row replaces the address. Any larger move is one that Back undoes. */
export function useAddress(place: Place): void {
  const last = useRef<number>(undefined)
  useLayoutEffect(() => {
    const follow = (): void => goToAddress(place)
    follow()
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [place])
  useLayoutEffect(() => {
    const address = `#call-${place.call}`
    const isStep = last.current === undefined || place.isStep
    if (address !== location.hash) history[isStep ? 'replaceState' : 'pushState'](null, '', address)
    last.current = place.call
  }, [place.call])
}
