// Passes on the lines of those processes that do not have the run's stderr.
import { closeSync, openSync, readSync } from 'node:fs'
import { writeFully } from './output'

const LINE_END = 10

/** Copies to stderr what is added to a file, in whole lines. Gives what copies the rest, and stops. */
export function followSpool(file: string): () => void {
  const fd = openSync(file, 'w+', 0o600)
  const buffer = Buffer.alloc(1 << 16)
  let position = 0
  /** Gives whether there may be more. */
  function copySome(): boolean {
    const size = readSync(fd, buffer, 0, buffer.length, position)
    const whole = buffer.subarray(0, size).lastIndexOf(LINE_END) + 1 || (size === buffer.length ? size : 0)
    position += whole
    try {
      writeFully(2, buffer.subarray(0, whole))
    } catch {
      // The reader has gone.
    }
    return whole > 0
  }
  let timer: NodeJS.Timeout
  const poll = (): void => void (timer = setTimeout(poll, copySome() ? 0 : 20))
  poll()
  return () => {
    clearTimeout(timer)
    while (copySome());
    closeSync(fd)
  }
}
