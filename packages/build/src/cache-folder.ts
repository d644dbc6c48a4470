// Where the cache may live. What is read from it is run, so nobody else may be able to write there.
import { lstatSync, mkdirSync, statSync, type Stats } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, isAbsolute, join } from 'node:path'
import { findNearest } from './plugin'

const WRITABLE_BY_OTHERS = 0o022

function isGuarded({ uid, mode }: Stats): boolean {
  // Windows has neither owners nor modes of this kind.
  return !process.getuid || ((uid === process.getuid() || uid === 0) && !(mode & WRITABLE_BY_OTHERS))
}

function userCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache')
}

/** Makes our folder in a cache folder, unless others could put their own in its place. */
function claim(findCache: () => string | undefined): string | undefined {
  try {
    const cache = findCache()
    const parent = cache && statSync(dirname(cache), { throwIfNoEntry: false })
    if (!cache || (parent && !isGuarded(parent))) return undefined
    mkdirSync(cache, { recursive: true, mode: 0o755 })
    if (!isGuarded(statSync(cache))) return undefined
    const folder = join(cache, 'logweave')
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    const stats = lstatSync(folder)
    return stats.isDirectory() && isGuarded(stats) ? folder : undefined
  } catch {
    return undefined
  }
}

/** The cache's folder for a project, or nothing where there is no safe one. */
export function findCacheFolder(root: string): string | undefined {
  const installed = findNearest('node_modules', root)
  return claim(() => installed && join(installed, '.cache')) ?? claim(userCache)
}
