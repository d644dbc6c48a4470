// `logweave check`: what would be logged and what is wrong, without a build.
import { getTsconfig } from 'get-tsconfig'
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { adviceFor, readNestApps } from '../nest/config'
import { findNearest, type Options, readOptions, unreadOptions } from '../plugin'
import { BuildError, describeProblem, type FileProblem, UsageError } from '../problem'
import { type BabelEntry, findBabelEntry } from '../project/babel-config'
import { findPackage, scriptsUnder, unmatchedGlobs } from '../project/files'
import { readManifest } from '../project/manifests'
import { packagesIncludedBy } from '../project/selection'
import { pathFrom, type Settings } from '../project/settings'
import { PrePass } from '../transform'
import { counted } from '../viewer'
import type { Result } from '../weave'
import { readFlags } from './flags'

const HELP = `Usage: logweave check [folder] [--list]

Says which options count, what would be logged, and what is wrong. It builds nothing, and exits with 1 on an error.
It reads every script under the folder, but for installed packages and the output of builds.

  --list  Names each class, member and function that would be logged.
  --help  Prints this.`

/** All that a check finds. */
interface Findings {
  scripts: number
  babel?: BabelEntry | undefined
  /** The options that count for any script, with those of the project first. */
  settings: Set<Settings>
  logged: Map<string, NonNullable<Result['logged']>>
  /** Where a config makes a bundle hold every part of the runtime: `src/main.ts:3`. */
  linkingAll: string[]
  /** As they are printed, so that each comes once. */
  errors: Set<string>
  warnings: Set<string>
}

const shown = (file: string): string => pathFrom(process.cwd(), file) || '.'
const describe = (problem: FileProblem): string => describeProblem({ ...problem, file: shown(problem.file) })

/** Whether a folder is a tool's own, or what a package has built. */
function isOutput(folder: string): boolean {
  const [name, parent] = [basename(folder), dirname(folder)]
  if (name.startsWith('.')) return true
  if (/^(?:dist|build|out|coverage)$/.test(name) && existsSync(join(parent, 'package.json')))
    return !existsSync(join(folder, 'package.json'))
  if (!existsSync(join(parent, 'tsconfig.json'))) return false
  try {
    const outDir = getTsconfig(parent)?.config.compilerOptions?.outDir
    return !!outDir && resolve(parent, outDir) === folder
  } catch {
    // tsc reports a config that cannot be read.
    return false
  }
}

function* sourcesOf(folder: string, { options, root }: Settings): Generator<string> {
  yield* scriptsUnder(folder, isOutput)
  for (const name of new Set(packagesIncludedBy(options))) {
    const installed = findPackage(name, root)
    if (installed) yield* scriptsUnder(realpathSync(installed))
  }
}

/** The plugin's entry in the project's Babel config, if that is what builds it. A fault in either is a finding. */
async function babelEntryOf(folder: string, findings: Findings): Promise<BabelEntry | undefined> {
  const scripts = [...scriptsUnder(folder, isOutput)]
  try {
    const entry = await findBabelEntry(folder, scripts.find((file) => dirname(file) !== folder) ?? scripts[0])
    if (!entry) return undefined
    const options = readOptions(entry.options)
    const manifest = findNearest('package.json', folder)
    const unread = manifest && unreadOptions(readManifest(manifest).key, options)
    if (unread) findings.warnings.add(`${shown(manifest)}: ${unread}`)
    return { ...entry, options }
  } catch (error) {
    const [reason] = (error as Error).message.split('\n')
    if (reason.startsWith('logweave: ')) findings.errors.add(`The Babel config: ${reason}`)
    else
      findings.warnings.add(
        `logweave: the Babel config cannot be read, so its options do not count here: ${reason}`,
      )
    return undefined
  }
}

async function examine(folder: string, findings: Findings): Promise<void> {
  function attempt(work: () => void): void {
    try {
      work()
    } catch (error) {
      if (!(error instanceof BuildError)) throw error
      findings.errors.add(describe(error.problem))
    }
  }
  const nestConfig = join(folder, 'nest-cli.json')
  const apps = readNestApps(nestConfig)
  const babel = (findings.babel = await babelEntryOf(folder, findings))
  const prePass = new PrePass(folder, babel ? () => babel.options : apps[0]?.entry)
  attempt(() => findings.settings.add(prePass.settingsFor()))
  const [project] = findings.settings
  if (!project) return

  for (const file of sourcesOf(folder, project)) {
    if (!existsSync(file)) continue
    findings.scripts++
    attempt(() => {
      findings.settings.add(prePass.settingsFor(file))
      const {
        logged,
        warnings,
        linesLinkingAll = [],
      } = prePass.transform(readFileSync(file, 'utf8'), file, {
        mayBeCommonJs: true,
      })
      if (logged?.length) findings.logged.set(file, logged)
      findings.linkingAll.push(...linesLinkingAll.map((line) => `${shown(file)}:${line}`))
      for (const warning of warnings) findings.warnings.add(describe(warning))
    })
  }
  for (const settings of findings.settings)
    for (const key of ['include', 'exclude'] as const)
      for (const warning of unmatchedGlobs(settings, key)) findings.warnings.add(describe(warning))
  for (const app of apps) {
    const advice = adviceFor({ ...app, configPath: resolve(folder, app.configPath) })
    if (advice) findings.warnings.add(`${shown(nestConfig)}: logweave: ${advice}`)
  }
}

function optionsLine({ manifest, options }: Settings, babel: BabelEntry | undefined): string {
  const defaults = readOptions({})
  const set = Object.entries(options).filter(([key, value]) =>
    Array.isArray(value) ? value.length > 0 : value !== defaults[key as keyof Options],
  )
  const text = set.length > 0 ? JSON.stringify(Object.fromEntries(set)) : 'the defaults'
  if (babel) return `Options from ${shown(babel.file)}: ${text}`
  if (manifest?.key !== undefined) return `Options from ${shown(manifest.file)}: ${text}`
  return `Options: ${text}, since ${manifest ? `${shown(manifest.file)} has no key "logweave"` : 'there is no package.json'}.`
}

function countsLine({ babel, logged, scripts, settings }: Findings): string {
  const all = [...logged.values()].flat()
  if (all.length === 0) {
    const why = [...settings].some(({ options }) => options.strip)
      ? 'The option "strip" removes logging.'
      : `Put @LogClass() and @Log() from logweave on a class, or ${babel ? 'give the plugin { "auto": true }' : 'set "logweave": { "auto": true } in package.json'}.`
    return `Nothing would be logged in ${counted(scripts, 'file')}. ${why}`
  }
  const classes = all.filter(({ members }) => members)
  const members = classes.reduce((sum, each) => sum + each.members!.length, 0)
  const parts = [
    counted(classes.length, 'class'),
    counted(members, 'member'),
    counted(all.length - classes.length, 'function'),
  ]
  return `${counted(logged.size, 'file')} of ${scripts.toLocaleString('en-US')} would be logged: ${parts.join(', ')}.`
}

const listLines = ({ logged }: Findings): string[] =>
  [...logged].flatMap(([file, entries]) => [
    shown(file),
    ...entries.flatMap(({ name, members = [] }) => [
      `  ${name}`,
      ...members.map((member) => `    ${name}.${member}`),
    ]),
  ])

const linkingLines = ({ linkingAll }: Findings): string[] =>
  linkingAll.length === 0
    ? []
    : [
        "A browser's bundle would hold every part of the runtime, since these configs list libraries or are out of the plugin's sight.",
        'For a smaller one, write each out as an object literal, with no spread:',
        ...linkingAll.map((place) => `  ${place}`),
      ]

/** Runs it, and gives the exit code. */
export async function check(args: string[]): Promise<number> {
  const { values, positionals } = readFlags('check', args, { list: 'switch' })
  if (values.help) return (console.log(HELP), 0)
  const [given = '.', ...more] = positionals
  if (more.length > 0) throw new UsageError(`check takes one folder, but is also given ${more[0]}.`)
  if (!statSync(given, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`cannot find the folder ${given}.`)

  const findings: Findings = {
    scripts: 0,
    settings: new Set(),
    logged: new Map(),
    linkingAll: [],
    errors: new Set(),
    warnings: new Set(),
  }
  await examine(realpathSync(given), findings)
  const { settings, errors, warnings } = findings
  const blocks = [
    settings.size > 0
      ? [...new Set([...settings].map((each) => optionsLine(each, findings.babel))), countsLine(findings)]
      : [],
    values.list ? listLines(findings) : [],
    linkingLines(findings),
    [...warnings].map((text) => text.replace('logweave: ', 'warning: ')),
    [...errors].map((text) => text.replace('logweave: ', 'error: ')),
    [`${counted(errors.size, 'error')}, ${counted(warnings.size, 'warning')}.`],
  ]
  console.log(blocks.flatMap((lines) => lines.join('\n') || []).join('\n\n'))
  return errors.size > 0 ? 1 : 0
}
