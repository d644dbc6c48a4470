// Keeps what came of each file on disk, so that no file is woven twice. Any fault of the cache is only a miss.
import { randomUUID } from 'node:crypto'
import { readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { findCacheFolder } from './cache-folder'
import { fingerprintOf, hashOfText } from './fingerprint'
import { barrelsWithOwnLogged } from './plugin'
import type { Job } from './weave'

const MOST_BYTES = 200_000_000
/** The size is checked at a process's first write, and then after this much more. */
const CHECK_EVERY = MOST_BYTES / 10
/** A hit marks its entry as used, unless it has been so this recently. */
const FRESH_MS = 3_600_000

const folders = new Map<string, string | undefined>()
let uncheckedBytes = CHECK_EVERY

/** The text of the source map that a file names, where that is a file of its own. */
function ownMapOf({ code, file }: Job): string | undefined {
  const name = /^sourceMappingURL=(?!data:)(\S+)/.exec(code.slice(code.lastIndexOf('sourceMappingURL=')))?.[1]
  try {
    return name && readFileSync(resolve(dirname(file), name), 'utf8')
  } catch {
    return undefined
  }
}

/** A job's key. It covers the text, the path, the options, our version, and what weaving reads from other files. */
export const keyOf = (job: Job): string =>
  fingerprintOf([
    job,
    job.followsSourceMap && ownMapOf(job),
    job.code.includes('logged') && barrelsWithOwnLogged(job.options.importSources, job.root),
  ])

/** The folder of a project's cache, unless that is off or has no safe place. */
export function cacheFolderOf(root: string): string | undefined {
  if (/^(?:0|false)$/.test(process.env.LOGWEAVE_CACHE ?? '')) return undefined
  if (!folders.has(root)) folders.set(root, findCacheFolder(root))
  return folders.get(root)
}

function entryOf(root: string, key: string): string | undefined {
  const folder = cacheFolderOf(root)
  return folder && join(folder, key)
}

function markUsed(entry: string): void {
  try {
    if (Date.now() - statSync(entry).mtimeMs > FRESH_MS) utimesSync(entry, new Date(), new Date())
  } catch {
    // A cache that is read-only can still be read.
  }
}

/** What was kept under a key. An entry's first line is a hash of its key and the rest, so no damage goes unseen. */
export function readCache<Result>(root: string, key: string): Result | undefined {
  const entry = entryOf(root, key)
  if (!entry) return undefined
  try {
    const text = readFileSync(entry, 'utf8')
    const json = text.slice(text.indexOf('\n') + 1)
    if (!text.startsWith(`${hashOfText(key + json)}\n`)) return undefined
    markUsed(entry)
    return JSON.parse(json)
  } catch {
    return undefined
  }
}

/** Removes the entries that were used longest ago, until there is room for what is written before the next check. */
function prune(folder: string): void {
  const entries = readdirSync(folder).flatMap((name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false })
    return stats?.isFile() ? [{ name, size: stats.size, usedAt: stats.mtimeMs }] : []
  })
  let room = MOST_BYTES - CHECK_EVERY
  for (const { name, size } of entries.sort((a, b) => b.usedAt - a.usedAt))
    if ((room -= size) < 0) rmSync(join(folder, name), { force: true })
}

/** Keeps a result. It comes into place whole, so another build never reads half of it. */
export function writeCache(root: string, key: string, result: object): void {
  const entry = entryOf(root, key)
  if (!entry) return
  const json = JSON.stringify(result)
  const draft = `${entry}.${randomUUID()}`
  try {
    if ((uncheckedBytes += json.length) >= CHECK_EVERY) {
      uncheckedBytes = 0
      prune(dirname(entry))
    }
    writeFileSync(draft, `${hashOfText(key + json)}\n${json}`, { mode: 0o600 })
    renameSync(draft, entry)
  } catch {
    // The next build weaves the file again, and a draft that is left goes with the oldest entries.
  }
}
