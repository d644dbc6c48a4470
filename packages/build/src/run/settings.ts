// What `logweave run` tells each process and thread of its command. It goes by way of the environment.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { autoOptionsOf, negatedBy, type PluginOptions } from '../plugin'

/** Which files are logged. */
export interface RunScope {
  /** The installed packages to log, beside the project's own files. */
  packages: string[]
  /** Where the project's own files are. Absent where no tool stands before the program, so that any file is its own. */
  folders: string[] | undefined
}

/** All of it. It is plain data. */
export interface RunSettings extends RunScope {
  /** Where the options are looked for. */
  folder: string
  /** A folder of this run alone. */
  scratch: string
  /** Takes the lines of a process whose stderr is not the run's. Absent where no tree is wanted. */
  spool: string | undefined
  /** Tells the run's stderr from another. */
  stderrId: string
  colour: boolean
  columns: number | undefined
  /** The files that events are added to. */
  recordings: string[]
  /** Whether an end event has the arguments again, as those of `jsonSink` do. */
  repeatsArguments: boolean
  filter: string | undefined
  maxDepth: number | undefined
  /** How many characters of a value are recorded. */
  limit: number | undefined
  /** Whether only the trees of roots that fail are recorded. */
  onlyFailures: boolean
  redact: string[]
  passive: boolean
  redactCredentials: boolean
}

/** The variable that holds them. */
export const RUN_VARIABLE = 'LOGWEAVE_RUN'

/** Those of the run that this process belongs to. */
export const readRunSettings = (): RunSettings | undefined =>
  JSON.parse(process.env[RUN_VARIABLE] ?? 'null') ?? undefined

/** This package has a copy of the runtime, for programs that have none. It shares its state with any that they have. */
export const runtimeFile = (name: string): string => join(__dirname, 'runtime', name)

/** It is there from the start, and renamed to the name of a fault that stops the recording: a full disk allows no more. */
export const faultMark = (scratch: string, code = 'none'): string => join(scratch, `fault-${code}`)

/** It is there once a test runner has begun. */
export const testsMark = (scratch: string): string => join(scratch, 'tests')

/** It is there once any of that runner's verdicts has been heard. */
export const verdictsMark = (scratch: string): string => join(scratch, 'verdicts')

/** For a runner that gives test files a realm of their own: this entry of the runtime joins it to the run's. */
export const IN_TEST = runtimeFile('in-test.cjs')

/**
 * What woven code loads the runtime by. An import that may become a `require` names the CommonJS build: given the
 * URL, tsx would resolve it by itself, and compile a second copy.
 */
export const runtimeCopy = (mayBeCommonJs: boolean | undefined): { import: string; require: string } => ({
  import:
    mayBeCommonJs && process.platform !== 'win32'
      ? runtimeFile('index.cjs')
      : pathToFileURL(runtimeFile('index.mjs')).href,
  require: runtimeFile('index.cjs'),
})

/** The plugin's options for a run: everything, but what the project itself keeps out of `auto`. */
export const optionsForRun =
  ({ packages }: RunScope) =>
  ({ auto }: PluginOptions): PluginOptions => ({
    auto: {
      include: [
        '**/*',
        ...packages.map((name) => `**/node_modules/${name}`),
        ...(autoOptionsOf(auto).include ?? []).filter(negatedBy),
      ],
      exclude: autoOptionsOf(auto).exclude,
      functions: 'all',
    },
    callTree: true,
    strip: false,
    lean: false,
    library: false,
    locations: true,
  })

/** Package managers keep themselves in such places, inside a project or a home folder. */
const TOOLS_OWN = /\/(?:\.yarn|\.pnpm-store|\.cache|\.nvm|\.volta|\.asdf|\.local|Caches)\/|\/\.pnp\.[^/]*$/

/** Whether a file is the program's, and not a tool's. */
export function isProgramFile({ packages, folders }: RunScope, file: string): boolean {
  const path = file.replaceAll('\\', '/')
  if (!folders) return true
  if (path.includes('/node_modules/')) return packages.some((name) => path.includes(`/node_modules/${name}/`))
  return folders
    .map((folder) => folder.replaceAll('\\', '/').replace(/\/$/, ''))
    .some((folder) => path.startsWith(`${folder}/`) && !TOOLS_OWN.test(path.slice(folder.length)))
}
