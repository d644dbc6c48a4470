/**
 * The most that each of several parts may take, so that together they shrink by `excess`. The small ones stay
 * whole, and the large ones share what is left alike.
 */
export function fairShare(sizes: number[], excess: number): number {
  let room = sizes.reduce((sum, size) => sum + size, -excess)
  let left = sizes.length
  for (const size of sizes.sort((a, b) => a - b)) {
    if (size * left > room) break
    room -= size
    left--
  }
  return Math.max(Math.floor(room / left), 1)
}
