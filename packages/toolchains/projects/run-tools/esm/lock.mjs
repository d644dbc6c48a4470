export function unlock(pin) {
  return `${pin.length} ${typeof __dirname}`
}
