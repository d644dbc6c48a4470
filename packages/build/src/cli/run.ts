// `logweave run`. It starts the program with a preload, which every Node process below it inherits.
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isatty } from 'node:tty'
import { UsageError } from '../problem'
import { WITHOUT_CACHES } from '../run/caches'
import { endAs, type Ending, runCommand } from '../run/command'
import { blockMark } from '../run/logging'
import { idOf } from '../run/output'
import { faultMark, RUN_VARIABLE, type RunSettings, testsMark, verdictsMark } from '../run/settings'
import { followSpool } from '../run/spool'
import { type Target, targetOf } from '../run/target'
import { copyRoots, type Outcome, printFailures } from './failures'
import { checkOutputFile, checkPageFile, emptyOutputFile } from './output-file'
import { say } from './reading'
import { readRunFlags, RUN_HELP, type RunFlags } from './run-flags'
import { ignoreEcho, removeAtSignal } from './signals'
import { makePage, readEvents } from './view'

const NOTHING_LOGGED =
  'no call was logged. A command has to start Node with its own NODE_OPTIONS, and run functions from this project or a --package.'
const TURBO_ADVICE =
  ' Turborepo has to pass on NODE_OPTIONS and LOGWEAVE_RUN: give it --env-mode=loose, or list them in passThroughEnv.'
const NO_VERDICTS =
  'no test was followed: either none ran, or this version of the runner is not known to us. Calls are shown without their tests.'
const NOTHING_RECORDED =
  "no call was recorded. Check --filter, and that the program's own setConfig does not send them elsewhere."

function settingsFor(
  flags: RunFlags,
  target: Target,
  scratch: string,
  json: string | undefined,
): RunSettings {
  const { onlyFailures } = flags.config
  const ours = flags.html !== undefined || onlyFailures ? [join(scratch, 'events')] : []
  const recordings = [...ours, ...(json === undefined || onlyFailures ? [] : [json])]
  for (const file of [...ours, faultMark(scratch)]) writeFileSync(file, '')
  return {
    ...flags.config,
    folder: target.folder,
    folders: target.folders,
    packages: target.packages,
    scratch,
    spool: recordings.length > 0 ? undefined : join(scratch, 'spool'),
    stderrId: idOf(2),
    colour: isatty(2),
    columns: isatty(2) ? process.stderr.columns : undefined,
    recordings,
    repeatsArguments: json !== undefined && !onlyFailures,
  }
}

function environmentFor({ path }: Target, settings: RunSettings): NodeJS.ProcessEnv {
  // First, so that of two sets of our hooks it is the one that counts.
  const preload = `--require "${join(__dirname, 'run-preload.cjs').replaceAll(/["\\]/g, '\\$&')}"`
  // Under Plug'n'Play, no package can be found before Yarn's own hook has run.
  const given = process.env.NODE_OPTIONS ?? ''
  const yarnsOwn =
    /(?:--require|-r)[ =](?:"[^"]{0,4096}\.pnp\.c?js"|\S{0,4096}\.pnp\.c?js)/.exec(given)?.[0] ?? ''
  const others = given.replace(yarnsOwn, '').trim()
  const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH'
  return {
    ...process.env,
    ...WITHOUT_CACHES,
    ...(path && { [pathName]: path }),
    NODE_OPTIONS: [yarnsOwn, preload, others].filter(Boolean).join(' '),
    [RUN_VARIABLE]: JSON.stringify(settings),
  }
}

async function runTarget(target: Target, settings: RunSettings): Promise<Ending> {
  const stopFollowing = settings.spool === undefined ? undefined : followSpool(settings.spool)
  try {
    return await runCommand(target.command, environmentFor(target, settings))
  } finally {
    stopFollowing?.()
  }
}

const isEmpty = (file: string): boolean => {
  const stats = statSync(file, { throwIfNoEntry: false })
  return !!stats?.isFile() && stats.size === 0
}

/** What has stopped the recording, if anything has. */
function faultIn(scratch: string): string | undefined {
  const code = readdirSync(scratch)
    .find((name) => name.startsWith('fault-'))
    ?.slice('fault-'.length)
  return code === 'none' ? undefined : code === 'ENOSPC' ? 'the disk is full (ENOSPC)' : code
}

/** Prints what failed. Where anything did, gives a recording, which for a page holds that alone. */
async function finishFailures(
  { json, html, config }: RunFlags,
  recording: string,
  outcome: Outcome,
): Promise<string | undefined> {
  const ids = isEmpty(recording) ? new Set<number>() : await printFailures(recording, outcome, config.limit)
  if (ids.size === 0)
    return void say(
      !outcome.hasFailed ? 'nothing failed.' : 'the command failed, but no logged call or test did.',
    )
  if (json) await copyRoots(recording, ids, '--json', json)
  if (html === undefined) return recording
  await copyRoots(recording, ids, '--failures', `${recording}-failed`)
  return `${recording}-failed`
}

/** Says where the calls went, or why there are none. */
async function finish(
  flags: RunFlags,
  { scratch, recordings, folders }: RunSettings,
  ending: Ending,
): Promise<void> {
  const { words, json, html, config } = flags
  const hasLogged = existsSync(blockMark(scratch, 0))
  const fault = faultIn(scratch)
  const nothingLogged =
    NOTHING_LOGGED + (words.includes('turbo') || existsSync('turbo.json') ? TURBO_ADVICE : '')
  if (existsSync(testsMark(scratch)) && !existsSync(verdictsMark(scratch))) say(NO_VERDICTS)
  if (fault) return say(`logging has stopped, since the calls cannot be written: ${fault}.`)
  if (recordings.length === 0) return hasLogged || !folders ? undefined : say(nothingLogged)
  if (!hasLogged && isEmpty(recordings[0])) return say(nothingLogged)
  const outcome = { hasFailed: ending !== 0, hasTests: existsSync(verdictsMark(scratch)) }
  const recording = config.onlyFailures ? await finishFailures(flags, recordings[0], outcome) : recordings[0]
  if (recording === undefined) return
  if (isEmpty(recording)) return say(NOTHING_RECORDED)
  const title = words.join(' ')
  if (html !== undefined) await makePage(await readEvents([recording], title), html, title, true)
  else if (json !== undefined) say(`recorded the calls. To read them: logweave view ${json}`)
}

function makeScratch(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'logweave-run-'))
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new UsageError(
      `cannot make a folder in ${tmpdir()} (${code}). Set TMPDIR to a folder that can be written to.`,
    )
  }
}

/** Runs a program with all its calls logged. */
export async function run(args: string[]): Promise<void> {
  const flags = readRunFlags(args)
  if (!flags) return console.log(RUN_HELP)
  const target = targetOf(flags.words, flags.isAfterDashes, flags.packages)
  if (flags.html) checkPageFile(flags.html, [flags.json, ...flags.words])
  const json = flags.json && checkOutputFile('--json', flags.json, flags.words)
  if (json) emptyOutputFile('--json', json)

  const scratch = makeScratch()
  // A listener has to be there throughout, or the default would end this process between the command and the page.
  let wasInterrupted = false
  const stay = (): void => void (wasInterrupted = true)
  let forget: (() => void) | undefined
  let ending: Ending
  try {
    const settings = settingsFor(flags, target, scratch, json)
    process.on('SIGINT', stay)
    ending = await runTarget(target, settings)
    forget = removeAtSignal(scratch)
    process.off('SIGINT', stay)
    if (wasInterrupted) ignoreEcho()
    await finish(flags, settings, ending).catch((error: Error) =>
      say(error.message.replace(/^logweave: /, '')),
    )
  } finally {
    process.off('SIGINT', stay)
    rmSync(scratch, { recursive: true, force: true })
    forget?.()
  }
  endAs(ending)
}
