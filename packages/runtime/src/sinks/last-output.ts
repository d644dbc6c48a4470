// Node queues what a full pipe does not take, and drops the queue as the process ends.
import { builtIn } from '../core'

/** As much of `process.stdout` as is used. */
interface Output {
  fd?: number
  writableBuffer?: { chunk: string | Uint8Array }[]
  _handle?: { setBlocking?(isOn: boolean): void }
}

/** Writes what has queued up behind an earlier write, which will never finish. Its line is cut, so another begins. */
function drain({ fd, writableBuffer = [] }: Output): void {
  const fs = builtIn<{ writeFileSync(fd: number, data: string | Uint8Array): void }>('node:fs')
  if (fd === undefined || writableBuffer.length === 0) return
  try {
    for (const { chunk } of [{ chunk: '\n' }, ...writableBuffer]) fs?.writeFileSync(fd, chunk)
  } catch {
    // The reader has gone.
  }
}

/** Runs the process's last work, and sees that what it prints gets out. */
export function withWritesThatWait(work: () => void): void {
  const outputs = [globalThis.process?.stdout, globalThis.process?.stderr] as (Output | undefined)[]
  for (const output of outputs) output?._handle?.setBlocking?.(true)
  work()
  for (const output of outputs) if (output?._handle) drain(output)
}
