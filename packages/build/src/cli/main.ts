#!/usr/bin/env node
import Module from 'node:module'
import { UsageError } from '../problem'
import { check } from './check'
import { run } from './run'
import { tsc } from './tsc'
import { view } from './view'

const HELP = `Usage: logweave <command>

  tsc [tsc's arguments]  Builds as tsc does, with the logging woven in.
  check [folder]         Says what would be logged, and why not, without a build.
  run <file>             Runs a Node program, and shows the tree of its calls.
  run -- <command>       The same for any command, such as npm test.
  view <log…>            Makes a page of the calls in a log.

Each command takes --help.`

async function main([command, ...args]: string[]): Promise<void> {
  if (command === 'run') return run(args)
  if (command === 'view') return view(args)
  if (command === 'check') return void (process.exitCode = await check(args))
  if (command === '--help' || command === '-h') return console.log(HELP)
  if (command !== 'tsc')
    throw new UsageError(`${command ? `there is no command "${command}".` : 'give a command.'}\n\n${HELP}`)
  // As tsc does, where Node has it.
  ;(Module as { enableCompileCache?(): void }).enableCompileCache?.()
  process.exitCode = await tsc(args)
}

main(process.argv.slice(2)).catch((error) => {
  // The system's own errors name their cause. Any other is a fault of ours, whose stack is worth having.
  console.error(
    error instanceof UsageError ? error.message : error?.syscall ? `logweave: ${error.message}` : error,
  )
  process.exitCode = 1
})
