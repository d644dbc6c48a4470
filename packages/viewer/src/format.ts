/** `0.04 ms`, `12 ms`, `1.50 s`. */
export function durationText(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`
  return `${ms.toFixed(ms < 1 ? 2 : ms < 10 ? 1 : 0)} ms`
}

/** `12,000` */
export const numberText = (count: number): string => count.toLocaleString('en-US')

/** `1 call`, `2 matches`, `3 classes`. */
export const counted = (count: number, noun: string): string =>
  `${numberText(count)} ${noun}${count === 1 ? '' : /(?:ch|s)$/.test(noun) ? 'es' : 's'}`

/** `14:03:07.251`, in the reader's time zone. */
export const clockText = (epochMs: number): string =>
  new Date(epochMs).toLocaleTimeString('en-GB', {
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
    fractionalSecondDigits: 3,
  })
