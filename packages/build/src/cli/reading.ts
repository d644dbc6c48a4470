// Reads logs for a command, and tells the person at the terminal how that goes.
import { isatty } from 'node:tty'
import { UsageError } from '../problem'
import { writeFully } from '../run/output'
import { counted, LogError, type Reading, readLogs } from '../viewer'

const CLEAR_LINE = isatty(2) ? '\r\x1b[K' : ''

function tell(text: string): void {
  try {
    writeFully(2, `${CLEAR_LINE}${text}`)
  } catch {
    // The reader has gone.
  }
}

/** Writes a message to stderr. */
export const say = (text: string): void => tell(`logweave: ${text}\n`)

/**
 * Reads logs.
 * @throws A UsageError where they cannot be read.
 */
export async function read(logs: string[]): Promise<Reading> {
  let shownAt = Date.now()
  function progress(calls: number, share: number | undefined): void {
    if (!isatty(2) || Date.now() - shownAt < 200) return
    shownAt = Date.now()
    tell(`logweave: reading${share ? ` ${Math.floor(share * 100)}%` : ''}, ${counted(calls, 'call')}`)
  }
  try {
    return await readLogs(logs, { progress, notice: say })
  } catch (error) {
    throw error instanceof LogError ? new UsageError(error.message) : error
  } finally {
    if (CLEAR_LINE) tell('')
  }
}
