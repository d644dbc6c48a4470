// Writes that are over when they return. So an exit loses no line, and a slow reader makes the program wait.
import { fstatSync, openSync, writeSync } from 'node:fs'
import { isatty } from 'node:tty'
import { isMainThread } from 'node:worker_threads'

// Taken now, since a program may replace what is on the module.
const [open, write] = [openSync, writeSync]
const sleeper = new Int32Array(new SharedArrayBuffer(4))

/** Writes all of a text. Another process may have made a pipe that it shares with us refuse to wait. */
export function writeFully(fd: number, text: string | Uint8Array): void {
  // A console of Windows takes bytes in its own code page. Node's stream converts them, and is as immediate there.
  if (process.platform === 'win32' && isMainThread && (fd === 1 || fd === 2) && isatty(fd))
    return void process[fd === 1 ? 'stdout' : 'stderr'].write(text)
  const bytes = typeof text === 'string' ? Buffer.from(text) : text
  for (let written = 0; written < bytes.length;) {
    try {
      written += write(fd, bytes, written)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      Atomics.wait(sleeper, 0, 0, 2)
    }
  }
}

/** Gives what adds a line to a file. The lines of several processes do not mix, since each is one write. */
export function appenderTo(file: string): (line: string) => void {
  let fd: number | undefined
  return (line) => writeFully((fd ??= open(file, 'a', 0o600)), `${line}\n`)
}

/** The same for any two descriptors of one file, pipe or terminal. */
export function idOf(fd: number): string {
  try {
    const { dev, ino } = fstatSync(fd, { bigint: true })
    return `${dev}:${ino}`
  } catch {
    return 'closed'
  }
}

/**
 * Node queues what a full pipe does not take, and drops the queue at an exit, with the message of a crash. We are the
 * ones who fill the pipe, so the program's own writes to it have to wait as ours do.
 */
export function makeWritesWait(pipeId: string): void {
  if (!isMainThread) return
  const names = (['stdout', 'stderr'] as const).filter((_name, index) => idOf(index + 1) === pipeId)
  function wait(): void {
    for (const name of names) {
      const stream = process[name] as { _handle?: { setBlocking?(on: boolean): void } }
      stream._handle?.setBlocking?.(true)
    }
  }
  wait()
  // A process that came later may have undone it.
  process.on('exit', wait)
}
