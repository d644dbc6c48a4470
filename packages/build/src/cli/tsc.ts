import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { findTypeScript, type Installed, loadClassic } from '../typescript/load'
import { runClassic } from '../typescript/tsc-classic'
import { loadNative } from '../typescript/tsc-native'

/** tsc's exit code for errors with all its outputs written. */
const HAS_ERRORS = 2

let interruptedBy: 'SIGINT' | 'SIGTERM' | undefined

/** A signal ends the process behind TypeScript's API too. The call that then fails comes before our listener does. */
async function unlessInterrupted(work: () => number | Promise<number>): Promise<number> {
  try {
    return await work()
  } catch (error) {
    await setTimeout(50)
    if (!interruptedBy) throw error
    return 128 + constants.signals[interruptedBy]
  }
}

function startTsc({ bin }: Installed, args: string[], output: 'inherit' | 'pipe' = 'inherit'): ChildProcess {
  const child = spawn(process.execPath, [bin, ...args], {
    stdio: ['inherit', output, 'inherit'],
  })
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.on(signal, () => child.kill((interruptedBy = signal)))
  return child
}

const exitOf = async (child: ChildProcess): Promise<number> => (await once(child, 'close'))[0] ?? 1

async function buildNative(installed: Installed, args: string[]): Promise<number> {
  const startedAt = Date.now()
  const ended = exitOf(startTsc(installed, args))
  const overwrite = (await loadNative(installed, args))()
  const status = await ended
  return overwrite(startedAt, status === 0) > 0 ? status || HAS_ERRORS : status
}

/** The API has no watch. So tsc's is followed by what it prints, and its last line is held back until we are done. */
async function watchNative(installed: Installed, args: string[]): Promise<number> {
  const prepare = await loadNative(installed, args)
  const pretty =
    process.stdout.isTTY && !process.env.NO_COLOR && !args.includes('--pretty') ? ['--pretty'] : []
  const child = startTsc(installed, [...args, ...pretty, '--locale', 'en'], 'pipe')
  let startedAt = Date.now()
  createInterface(child.stdout!).on('line', async (line) => {
    const found = /Found (\d+) errors?\. Watching/.exec(line)
    if (!found) return console.log(line)
    const count = Number(found[1]) + (await unlessInterrupted(() => prepare()(startedAt, found[1] === '0')))
    if (interruptedBy) return
    startedAt = Date.now()
    console.log(line.replace(found[0], `Found ${count} error${count === 1 ? '' : 's'}. Watching`))
  })
  return exitOf(child)
}

/** `logweave tsc`. Gives the exit code, or nothing where a watch goes on in this process. */
export async function tsc(args: string[]): Promise<number | undefined> {
  const installed = findTypeScript(process.cwd())
  if (installed.isNative)
    return args.some((arg) => /^--?w(?:atch)?$/i.test(arg))
      ? watchNative(installed, args)
      : unlessInterrupted(() => buildNative(installed, args))
  const status = runClassic(loadClassic(installed), args)
  return status === 'tsc' ? exitOf(startTsc(installed, args)) : status
}
