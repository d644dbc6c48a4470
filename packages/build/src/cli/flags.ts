import { parseArgs } from 'node:util'
import { UsageError } from '../problem'

/** Whether each flag of a command takes a value. */
export type FlagKinds = Record<string, 'value' | 'switch'>

/** A command line, read. */
export interface Flags {
  /** Every value that each flag was given. A switch has an empty one. */
  values: Record<string, string[] | undefined>
  positionals: string[]
  /** Whether `--` came before those. */
  isAfterDashes: boolean
}

/**
 * Reads the flags of one of our commands. With `stopsEarly`, all from the first other word on is left as it is.
 * @throws A UsageError that names a wrong flag.
 */
export function readFlags(command: string, args: string[], given: FlagKinds, stopsEarly = false): Flags {
  const kinds: FlagKinds = { ...given, help: 'switch' }
  const types = Object.entries(kinds).map(([name, kind]) => [
    name,
    { type: kind === 'value' ? 'string' : 'boolean' },
  ])
  const options = { ...Object.fromEntries(types), help: { type: 'boolean', short: 'h' } }
  // Not strict, since that would refuse a filter that starts with `-`, and the program's own flags.
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const flags: Flags = { values: {}, positionals: [], isAfterDashes: false }
  for (const token of tokens) {
    if (token.kind === 'option-terminator') {
      flags.isAfterDashes = true
    } else if (token.kind === 'positional') {
      if (stopsEarly) return { ...flags, positionals: args.slice(token.index) }
      flags.positionals.push(token.value)
    } else {
      const { name, rawName, value } = token
      if (!Object.hasOwn(kinds, name))
        throw new UsageError(
          `${command} has no flag ${rawName}. Use one of: --${Object.keys(kinds).join(', --')}.`,
        )
      if (kinds[name] === 'value' && (!value || value.startsWith('--')))
        throw new UsageError(`${rawName} needs a value. See logweave ${command} --help.`)
      if (kinds[name] === 'switch' && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
      ;(flags.values[name] ??= []).push(value ?? '')
    }
  }
  return flags
}
