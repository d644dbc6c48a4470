// Runs a command as if it had been typed: with our streams, and with each signal that we get, once.
import spawn from 'cross-spawn'
import type { ChildProcess } from 'node:child_process'
import { constants } from 'node:os'
import { UsageError } from '../problem'

/** How a command ended. */
export type Ending = number | NodeJS.Signals

const isWindows = process.platform === 'win32'
const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2']
/** How long a signal may take to show in the witness. */
const WITNESS_MS = 100

/**
 * A terminal sends Ctrl-C to the whole group of processes, so the command has it already, and a second one would tell
 * many programs to quit at once. Node cannot see who was sent a signal. This idle shell can: it dies only of one that
 * went to the group. And should we be killed outright, it takes the command with us.
 */
function startWitness(command: ChildProcess): ChildProcess {
  const script = `ulimit -c 0; read -r line; kill -9 ${command.pid}`
  return spawn('/bin/sh', ['-c', script], { stdio: ['pipe', 'ignore', 'ignore'], env: {} }).on(
    'error',
    () => {},
  )
}

/** Gives what stops it. */
function relaySignals(command: ChildProcess): () => void {
  // There a console sends its signals to every process.
  let witness = isWindows ? undefined : startWitness(command)
  let isOver = false
  function relay(signal: NodeJS.Signals): void {
    const asked = witness
    setTimeout(() => {
      if (!asked || isOver) return
      if (asked.signalCode === null) command.kill(signal)
      else if (asked === witness) witness = startWitness(command)
    }, WITNESS_MS).unref()
  }
  const names = isWindows ? SIGNALS.slice(0, 1) : SIGNALS
  for (const name of names) process.on(name, relay)
  return () => {
    isOver = true
    witness?.kill('SIGKILL')
    for (const name of names) process.off(name, relay)
  }
}

/**
 * Runs a command to its end.
 * @throws A UsageError where it cannot be started.
 */
export function runCommand([name, ...args]: string[], env: NodeJS.ProcessEnv): Promise<Ending> {
  return new Promise((resolve, reject) => {
    const command = spawn(name, args, { stdio: 'inherit', env })
    const stop = command.pid === undefined ? undefined : relaySignals(command)
    command.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      stop?.()
      reject(
        new UsageError(
          code === 'ENOENT' ? `cannot find the command ${name}.` : `cannot run ${name}: ${message}`,
        ),
      )
    })
    command.on('exit', (code, signal) => (stop?.(), resolve(signal ?? code!)))
  })
}

/** Ends this process as the command ended, so that a shell sees the same. */
export function endAs(ending: Ending): void {
  process.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending]
  // Node keeps these two for itself.
  if (typeof ending === 'string' && ending !== 'SIGUSR1' && ending !== 'SIGPIPE')
    process.kill(process.pid, ending)
}
