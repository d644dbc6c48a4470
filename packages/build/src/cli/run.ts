// `logweave run`. It starts the program with a preload, which every Node process below it inherits.
import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isatty } from 'node:tty'
import { endAs, type Ending, runCommand } from '../run/command'
import { blockMark } from '../run/logging'
import { idOf, writeFully } from '../run/output'
import { RUN_VARIABLE, type RunSettings } from '../run/settings'
import { followSpool } from '../run/spool'
import { type Target, targetOf } from '../run/target'
import { checkOutputFile, emptyOutputFile } from './output-file'
import { readRunFlags, RUN_HELP, type RunFlags } from './run-flags'
import { makePage } from './view'

const NOTHING_LOGGED =
  'no call was logged. A command has to start Node with its own NODE_OPTIONS, and run functions from this project or a --package.'
const NOTHING_RECORDED =
  "no call was recorded. Check --filter, and that the program's own setConfig does not send them elsewhere."

function say(text: string): void {
  try {
    writeFully(2, `logweave: ${text}\n`)
  } catch {
    // The reader has gone.
  }
}

function settingsFor(
  flags: RunFlags,
  target: Target,
  scratch: string,
  json: string | undefined,
): RunSettings {
  const forPage = flags.html === undefined ? [] : [join(scratch, 'events')]
  const recordings = [...forPage, ...(json === undefined ? [] : [json])]
  for (const file of forPage) writeFileSync(file, '')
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
    repeatsArguments: json !== undefined,
  }
}

function environmentFor({ path }: Target, settings: RunSettings): NodeJS.ProcessEnv {
  // First, so that of two sets of our hooks it is the one that counts.
  const preload = `--require "${join(__dirname, 'run-preload.cjs').replaceAll(/["\\]/g, '\\$&')}"`
  const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH'
  return {
    ...process.env,
    ...(path && { [pathName]: path }),
    NODE_OPTIONS: `${preload} ${process.env.NODE_OPTIONS ?? ''}`.trim(),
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

/** Says where the calls went, or why there are none. */
async function finish(
  { words, json, html }: RunFlags,
  { scratch, recordings, folders }: RunSettings,
): Promise<void> {
  const hasLogged = existsSync(blockMark(scratch, 0))
  if (recordings.length === 0) return hasLogged || !folders ? undefined : say(NOTHING_LOGGED)
  if (isEmpty(recordings[0])) {
    if (html !== undefined && isEmpty(html)) rmSync(html)
    return say(hasLogged ? NOTHING_RECORDED : NOTHING_LOGGED)
  }
  if (html === undefined) return say(`recorded the calls. To read them: logweave view ${json}`)
  await makePage([recordings[0]], html, words.join(' '))
}

/** Runs a program with all its calls logged. */
export async function run(args: string[]): Promise<void> {
  const flags = readRunFlags(args)
  if (!flags) return console.log(RUN_HELP)
  const target = targetOf(flags.words, flags.isAfterDashes, flags.packages)
  const html = flags.html && checkOutputFile('--html', flags.html, [flags.json])
  const json = flags.json && checkOutputFile('--json', flags.json, flags.words)
  if (html) emptyOutputFile('--html', html)
  if (json) emptyOutputFile('--json', json)

  const scratch = mkdtempSync(join(tmpdir(), 'logweave-run-'))
  // npm and shells pass Ctrl-C on again, which must not cost the page.
  const stay = (): void => {}
  let ending: Ending
  try {
    const settings = settingsFor(flags, target, scratch, json)
    process.on('SIGINT', stay)
    ending = await runTarget(target, settings)
    setTimeout(() => process.off('SIGINT', stay), 500).unref()
    await finish(flags, settings).catch((error: Error) => say(error.message.replace(/^logweave: /, '')))
  } finally {
    process.off('SIGINT', stay)
    rmSync(scratch, { recursive: true, force: true })
  }
  endAs(ending)
}
