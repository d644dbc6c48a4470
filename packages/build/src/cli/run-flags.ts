import { UsageError } from '../problem'
import { readFlags } from './flags'

/** What `logweave run --help` prints. */
export const RUN_HELP = `Usage: logweave run [flags] <file> [arguments]
       logweave run [flags] -- <command> [arguments]

Runs a Node program, or a command such as npm test, as it is, and writes the tree of its calls to stderr.

  --failures           Prints only the trees of what failed, such as tests, once the command has ended.
  --html <file>        Writes a page to read the calls in, in place of the tree.
  --json <file>        Records the calls as lines of JSON, in place of the tree. logweave view reads them.
  --filter <patterns>  Which calls to show, as in 'Checkout.*,-*.peek'. A plain function is file.name.
  --depth <number>     Shows only errors below this depth. A call with no logged caller has depth 0.
  --limit <number>     Records up to this many characters of a value.
  --package <names>    Also logs these installed packages, as in yaml,luxon.
  --redact <names>     Also hides the parameters and keys of these names, as in email,phone.
  --show-credentials   Shows passwords, tokens and keys, which are otherwise hidden.
  --run-getters        Runs the program's getters and toJSON methods to show a value.
  --help               Prints this.`

/** The command line of `logweave run`. */
export interface RunFlags {
  /** The file or the command, and its arguments. */
  words: string[]
  isAfterDashes: boolean
  html: string | undefined
  json: string | undefined
  packages: string[]
  /** What goes to each process as it is. */
  config: {
    filter: string | undefined
    maxDepth: number | undefined
    limit: number | undefined
    onlyFailures: boolean
    redact: string[]
    passive: boolean
    redactCredentials: boolean
  }
}

const FLAGS = {
  html: 'value',
  json: 'value',
  filter: 'value',
  depth: 'value',
  limit: 'value',
  failures: 'switch',
  package: 'value',
  redact: 'value',
  'show-credentials': 'switch',
  'run-getters': 'switch',
} as const

const listOf = (values: string[] = []): string[] =>
  values
    .flatMap((value) => value.split(','))
    .map((name) => name.trim())
    .filter(Boolean)

function wholeNumber(flag: string, values: string[] | undefined, least: number): number | undefined {
  const text = values?.at(-1)
  if (text === undefined) return undefined
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text)
  throw new UsageError(`${flag} must be a whole number from ${least} up, but is "${text}".`)
}

/** Reads it, and gives nothing for `--help`. Everything after the file or the command is the program's. */
export function readRunFlags(args: string[]): RunFlags | undefined {
  const { values, positionals, isAfterDashes } = readFlags('run', args, FLAGS, true)
  const [maxDepth, limit] = [wholeNumber('--depth', values.depth, 0), wholeNumber('--limit', values.limit, 1)]
  if (values.help) return undefined
  if (positionals.length === 0) throw new UsageError(`run needs a file, or -- and a command.\n\n${RUN_HELP}`)
  return {
    words: positionals,
    isAfterDashes,
    html: values.html?.at(-1),
    json: values.json?.at(-1),
    packages: listOf(values.package),
    config: {
      filter: values.filter?.join(),
      maxDepth,
      limit,
      onlyFailures: !!values.failures,
      redact: listOf(values.redact),
      passive: !values['run-getters'],
      redactCredentials: !values['show-credentials'],
    },
  }
}
