// `logweave run`. The program runs in this very process, so its input, output, signals and exit code are its own.
import Module, { createRequire } from 'node:module'
import { dirname, join, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { registerHooks } from '../node/hooks'
import { UsageError } from '../problem'
import { readRunFlags, RUN_HELP, type RunFlags } from './run-flags'

const require = createRequire(__filename)

/** This package has a copy of the runtime, for programs that have none. It shares its state with any that they have. */
const runtimeFile = (name: string): string => join(__dirname, 'runtime', name)

function findProgram(file: string): string {
  let found: string
  try {
    found = require.resolve(resolve(file))
  } catch {
    throw new UsageError(`cannot find the file ${file}.`)
  }
  if (/\.[jt]sx$/.test(found))
    throw new UsageError(`Node cannot run JSX. Compile ${file} first, and run the output.`)
  if (/\.[cm]?ts$/.test(found) && !(process.features as { typescript?: unknown }).typescript) {
    throw new UsageError(
      `Node ${process.versions.node} does not run TypeScript. Use Node 22.18 or later, or compile ${file} first and run the output.`,
    )
  }
  return found
}

function writeTreeToStderr({ filter, maxDepth, redact }: RunFlags): void {
  const { setConfig } = require(runtimeFile('index.cjs'))
  const { tree } = require(runtimeFile('tree.cjs'))
  // Bound now, since a program may replace it.
  const write = process.stderr.write.bind(process.stderr)
  const log = (line: string): void => void write(`${line}\n`)
  // As when `head` has had enough. That must not end the program.
  process.stderr.on('error', () => setConfig({ enabled: false }))
  setConfig({ ...tree({ colour: !!process.stderr.isTTY }), log, logError: log, filter, maxDepth, redact })
  // A line that wraps breaks the bars on its left. The margin and the name take about this much of one.
  if (process.stderr.columns) setConfig({ limits: { length: Math.max(process.stderr.columns - 50, 40) } })
}

/** Runs a program with all its calls logged as a tree. */
export function run(args: string[]): void {
  const flags = readRunFlags(args)
  if (flags.file === undefined) return console.log(RUN_HELP)
  const file = findProgram(flags.file)
  // A program that is itself an installed package is what the user wants to see.
  const parts = file.split(sep)
  const at = parts.lastIndexOf('node_modules')
  const packages =
    at < 0
      ? flags.packages
      : [...flags.packages, parts.slice(at + 1, at + (parts[at + 1][0] === '@' ? 3 : 2)).join('/')]
  // A glob's `**` does not cross `..`, which a path from the root may start with.

  writeTreeToStderr(flags)
  registerHooks({
    folder: at < 0 ? dirname(file) : parts.slice(0, parts.indexOf('node_modules')).join(sep) + sep,

    run: {
      packages,
      pausedMs: new Float64Array(1),
      runtime: { import: pathToFileURL(runtimeFile('index.mjs')).href, require: runtimeFile('index.cjs') },
    },
  })
  process.argv = [process.execPath, resolve(flags.file), ...flags.args]
  // From a clean stack, so that what the program throws is uncaught, as it would have been.
  setImmediate(() => Module.runMain())
}
