import { parseArgs } from 'node:util'
import { UsageError } from '../problem'

/** What `logweave run --help` prints. */
export const RUN_HELP = `Usage: logweave run [flags] <file> [the program's arguments]

Runs a Node program as it is, and writes the tree of its calls to stderr.

  --filter <patterns>  Which calls to show, as in 'Checkout.*,-*.peek'. A plain function is file.name.
  --depth <number>     Shows only errors below this depth. A call with no logged caller has depth 0.
  --redact <names>     Hides the parameters and keys of these names, as in password,token.
  --package <names>    Also logs these installed packages, as in yaml,luxon.
  --help               Prints this.`

/** The command line of `logweave run`. */
export interface RunFlags {
  /** Absent for `--help`. */
  file: string | undefined
  args: string[]
  filter: string | undefined
  maxDepth: number | undefined
  redact: string[]
  packages: string[]
}

const LIST = { type: 'string', multiple: true } as const
const FLAGS = {
  filter: LIST,
  redact: LIST,
  package: LIST,
  depth: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

const listOf = (values: string[] = []): string[] =>
  values
    .flatMap((value) => value.split(','))
    .map((name) => name.trim())
    .filter(Boolean)

/** Reads it. Everything after the file is the program's. */
export function readRunFlags(args: string[]): RunFlags {
  // Not strict, since that would refuse a filter that starts with `-`, and the program's own flags.
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true })
  const fileAt = tokens.find(({ kind }) => kind === 'positional')?.index ?? args.length
  const values: Record<string, string[] | undefined> = {}
  for (const token of tokens) {
    if (token.kind !== 'option' || token.index >= fileAt) continue
    if (!Object.hasOwn(FLAGS, token.name))
      throw new UsageError(
        `run has no flag ${token.rawName}. Use one of: --${Object.keys(FLAGS).join(', --')}.`,
      )
    if (token.name !== 'help' && (!token.value || token.value.startsWith('--')))
      throw new UsageError(`${token.rawName} needs a value. See logweave run --help.`)
    ;(values[token.name] ??= []).push(token.value ?? '')
  }
  const depth = values.depth?.at(-1)
  if (depth !== undefined && !/^\d+$/.test(depth))
    throw new UsageError(`--depth must be a whole number from 0 up, but is "${depth}".`)
  if (!values.help && fileAt === args.length) throw new UsageError(`run needs a file.\n\n${RUN_HELP}`)
  return {
    file: values.help ? undefined : args[fileAt],
    args: args.slice(fileAt + 1),
    filter: values.filter?.join(),
    maxDepth: depth === undefined ? undefined : Number(depth),
    redact: listOf(values.redact),
    packages: listOf(values.package),
  }
}
