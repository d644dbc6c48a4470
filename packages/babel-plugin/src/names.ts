/** The package that generated code imports. */
export const RUNTIME = 'logweave'

/** The entry that lean code imports in its place. */
export const CORE = `${RUNTIME}/core`

/** The parts of the runtime that a config can need. */
export type PartName =
  'checks' | 'events' | 'fields' | 'filters' | 'following' | 'formatters' | 'passive' | 'secrets' | 'trees'

/** The entry of a part. */
export const partEntry = (part: PartName): string => `${RUNTIME}/parts/${part}`

/** All that generated code imports from the runtime. Only that of formats 2 and 3 has `weaveRun`. */
export const RUNTIME_IMPORTS = {
  weave: '__weave',
  weaveField: '__weaveField',
  weaveAssigned: '__weaveAssigned',
  weaveStartEnd: '__weaveStartEnd',
  weaveBeside: '__weaveBeside',
  weaveInherited: '__weaveInherited',
  weaveTree: '__weaveTree',
  weaveRun: '__weaveRun',
  weaveMaker: '__weaveMaker',
} as const

/** Those that lean code takes from a part, and not from the core. */
export const PART_OF_IMPORT: Partial<Record<keyof typeof RUNTIME_IMPORTS, PartName>> = {
  weaveStartEnd: 'events',
  weaveBeside: 'events',
  weaveTree: 'trees',
  weaveMaker: 'trees',
}

/** The decorators that the plugin compiles. `logged` is one in all but syntax. */
const DECORATORS = ['Log', 'LogClass', 'LogStartEnd', 'NoLog', 'logged'] as const

/** One of them. */
export type DecoratorName = (typeof DECORATORS)[number]

/** Whether a name is that of one of them. */
export const isDecoratorName = (name: unknown): name is DecoratorName =>
  DECORATORS.includes(name as DecoratorName)

/** The levels, from least to most. */
export const LEVELS = ['trace', 'debug', 'info', 'warn', 'error'] as const

/** One of them. */
export type Level = (typeof LEVELS)[number]

/** Whether a value is a level. */
export const isLevel = (value: unknown): value is Level => LEVELS.includes(value as Level)

/** The comment that `@NoLog()` leaves on a class under `auto`, so that a second run skips the class too. Above a function it does the same. */
export const IGNORE_COMMENT = ' logweave-ignore '

/** The name under which logweave-build calls Babel. The output is then TypeScript, for another compiler. */
export const PRE_PASS = 'logweave-build'
