export function unlock(pin) {
  // Only CommonJS has this, so the file works only as Babel compiles it.
  return `${pin.length} ${typeof __dirname}`
}
