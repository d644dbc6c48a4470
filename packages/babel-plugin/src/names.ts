import type { PartOfKey } from './config-keys'

/** The package that generated code imports. */
export const RUNTIME = 'logweave'

/** The entry that code under `lean: true` imports in its place. */
export const CORE = `${RUNTIME}/core`

/** The one entry that a library's code imports. */
export const LIBRARY = `${RUNTIME}/library`

/** The parts of the runtime that generated code can link. */
export type PartName = PartOfKey | 'checks' | 'instances' | 'libraries'

/** The entry of a part. */
export const partEntry = (part: PartName | 'trees'): string => `${RUNTIME}/parts/${part}`

/**
 * How generated code comes by the parts that it needs: it links `all`, or takes those in use from `logweave` by name,
 * or takes them from their own entries. A `library` links none, since the app's runtime does its work.
 */
export type Linking = 'all' | 'by name' | 'by entry' | 'library'

/** One export for generated code. */
export interface RuntimeExport {
  /** In `logweave`, and in its own entry. */
  name: string
  entry: string
  /** In `logweave`, where the one of that `name` links every part. */
  leanName?: string
}

const ofLinker = (part: PartName): RuntimeExport => {
  const name = `link${part[0].toUpperCase()}${part.slice(1)}`
  return { name, entry: partEntry(part), leanName: `__${name}` }
}

/** All that generated code imports from the runtime. Only that of formats 2 and 3 has `weaveRun`. */
export const RUNTIME_IMPORTS = {
  weave: { name: '__weave', entry: CORE, leanName: '__weaveLean' },
  weaveTree: { name: '__weaveTree', entry: partEntry('trees'), leanName: '__weaveLeanTree' },
  weaveField: { name: '__weaveField', entry: CORE },
  weaveAssigned: { name: '__weaveAssigned', entry: CORE },
  weaveInherited: { name: '__weaveInherited', entry: CORE },
  weaveStartEnd: { name: '__weaveStartEnd', entry: partEntry('events') },
  weaveBeside: { name: '__weaveBeside', entry: partEntry('events') },
  weaveRun: { name: '__weaveRun', entry: partEntry('trees') },
  weaveMaker: { name: '__weaveMaker', entry: partEntry('trees') },
  setConfig: { name: 'setConfig', entry: CORE, leanName: '__setConfig' },
  setCheckedConfig: { name: 'setConfig', entry: partEntry('checks'), leanName: '__setCheckedConfig' },
  checks: ofLinker('checks'),
  events: ofLinker('events'),
  fields: ofLinker('fields'),
  filters: ofLinker('filters'),
  following: ofLinker('following'),
  formatters: ofLinker('formatters'),
  instances: ofLinker('instances'),
  libraries: ofLinker('libraries'),
  passive: ofLinker('passive'),
  secrets: ofLinker('secrets'),
} satisfies Record<string, RuntimeExport>

/** Whether a name is that of an export which makes a class's description, and so shows that a file is compiled. */
export const isWeave = (name: string): boolean => /^__weave(?:Lean)?(?:Tree)?$/.test(name)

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

/** As a comment before a function, or as a directive in it, it leaves the function out. `@NoLog()` leaves the directive. */
export const IGNORE = 'logweave-ignore'

/** The directive that `@NoLog()` on a class leaves in each of its functions. */
export const IGNORE_CLASS = 'logweave-ignore-class'

/** The name under which logweave-build calls Babel. The output is then TypeScript, for another compiler. */
export const PRE_PASS = 'logweave-build'
