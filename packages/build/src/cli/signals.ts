// Leaves nothing behind where a signal ends this process.
import { rmSync } from 'node:fs'

const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP']
const paths = new Set<string>()
let deafUntil = 0

function end(signal: NodeJS.Signals): void {
  if (signal === 'SIGINT' && Date.now() < deafUntil) return
  for (const path of paths) rmSync(path, { recursive: true, force: true })
  for (const each of SIGNALS) process.off(each, end)
  process.kill(process.pid, signal)
}

/** npm and shells pass on again the Ctrl-C that ended a command, which must not cost its page. */
export const ignoreEcho = (): void => void (deafUntil = Date.now() + 500)

/** Has a file or a folder removed at such a signal. Gives what takes that back. */
export function removeAtSignal(path: string): () => void {
  if (paths.size === 0) for (const signal of SIGNALS) process.on(signal, end)
  paths.add(path)
  return () => {
    paths.delete(path)
    if (paths.size === 0) for (const signal of SIGNALS) process.off(signal, end)
  }
}
