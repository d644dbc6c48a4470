export function unlock(pin: string): number {
  return pin.length
}
