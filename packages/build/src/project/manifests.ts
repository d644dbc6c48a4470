// Finds the package.json whose key `logweave` counts, and reads that key.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { type PluginOptions, readOptions } from '../plugin'
import { BuildError } from '../problem'

/** A package.json as it is now. It stays the same object until the file changes. */
export interface Manifest {
  file: string
  text: string
  /** The value of its key `logweave`, unchecked. */
  key: unknown
  hasWorkspaces: boolean
  /** Why it is no JSON. */
  fault?: Error
}

const known = new Map<string, [stamp: string, manifest: Manifest]>()

function parse(file: string, text: string): Manifest {
  try {
    const { logweave, workspaces } = JSON.parse(text)
    return { file, text, key: logweave, hasWorkspaces: !!workspaces }
  } catch (fault) {
    return { file, text, key: undefined, hasWorkspaces: false, fault: fault as Error }
  }
}

/** Reads a package.json, unless it is unchanged. One that has gone counts as empty. */
export function readManifest(file: string): Manifest {
  const stats = statSync(file, { throwIfNoEntry: false })
  const stamp = `${stats?.mtimeMs} ${stats?.size}`
  if (known.get(file)?.[0] !== stamp)
    known.set(file, [stamp, parse(file, stats ? readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : '{}')])
  return known.get(file)![1]
}

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json']

const isWorkspaceRoot = (file: string): boolean =>
  readManifest(file).hasWorkspaces || WORKSPACE_FILES.some((name) => existsSync(join(dirname(file), name)))

/** A folder and all those above it, nearest first. */
export const foldersAbove = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersAbove(dirname(folder))]

const chains = new Map<string, string[]>()

/**
 * The package.json files that may hold a folder's options, nearest first. They end at the root of its workspace, or
 * else at the working directory's, or else with the nearest.
 */
export function manifestsFor(folder: string): string[] {
  if (!chains.has(folder)) {
    const all = foldersAbove(folder)
      .map((each) => join(each, 'package.json'))
      .filter(existsSync)
    const root = all.findIndex(isWorkspaceRoot)
    const last = root >= 0 ? root : Math.max(all.indexOf(resolve('package.json')), 0)
    chains.set(folder, all.slice(0, last + 1))
  }
  return chains.get(folder)!
}

/** Where a text stands among the options of a package.json, or else where they begin. */
export function placeIn(
  { file, text }: Manifest,
  sought?: string,
): { file: string; line: number; column: number } {
  // As a dependency's name, the same key is followed by a version.
  const start = Math.max(text.search(/"logweave"\s*:\s*[^\s"]/), 0)
  const lines = text.slice(0, Math.max(text.indexOf(`"${sought}"`, start), start)).split('\n')
  return { file, line: lines.length, column: lines.at(-1)!.length }
}

/**
 * The options in a package.json.
 * @throws A BuildError at the line of a mistake.
 */
export function optionsIn(manifest: Manifest): PluginOptions {
  const { key = {}, fault } = manifest
  try {
    if (fault) throw fault
    if (typeof key !== 'object' || !key || Array.isArray(key))
      throw new Error(
        'logweave: the key "logweave" must hold an object of options, such as { "auto": true }.',
      )
    readOptions(key)
    return key
  } catch (error) {
    const { message } = error as Error
    throw new BuildError({ ...placeIn(manifest, /option "(?:\w+\.)?([^"]+)"/.exec(message)?.[1]), message })
  }
}
