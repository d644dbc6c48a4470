// Works out what to start, and which files are the program's.
import { realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join, resolve, sep } from 'node:path'
import { UsageError } from '../problem'
import { foldersAbove, manifestsFor } from '../project/manifests'
import { SCRIPT } from '../project/selection'
import type { RunScope } from './settings'

/** What a run is of. */
export interface Target extends RunScope {
  command: string[]
  folder: string
  /** The `PATH` to start it with. */
  path: string | undefined
}

const isScript = (word: string): boolean => {
  try {
    return SCRIPT.test(word) && statSync(word).isFile()
  } catch {
    return false
  }
}

function findProgram(file: string): string {
  let found: string
  try {
    found = createRequire(__filename).resolve(resolve(file))
  } catch {
    throw new UsageError(
      `cannot find the file ${file}. To run a command, put -- before it: logweave run -- npm test`,
    )
  }
  const otherwise = `logweave run -- tsx ${file}`
  if (/\.[jt]sx$/.test(found)) throw new UsageError(`Node cannot run JSX. Use a tool that can: ${otherwise}`)
  if (/\.[cm]?ts$/.test(found) && !(process.features as { typescript?: unknown }).typescript) {
    throw new UsageError(
      `Node ${process.versions.node} does not run TypeScript. Use Node 22.18 or later, or a tool that does: ${otherwise}`,
    )
  }
  return found
}

function fileTarget([given, ...args]: string[], packages: string[]): Target {
  const parts = findProgram(given).split(sep)
  const command = [process.execPath, ...process.execArgv, '--', given, ...args]
  const target = { command, packages, folders: undefined, path: undefined }
  const at = parts.lastIndexOf('node_modules')
  if (at < 0) return { ...target, folder: dirname(parts.join(sep)) }
  // A program that is itself an installed package is what the user wants to see.
  const name = parts.slice(at + 1, at + (parts[at + 1][0] === '@' ? 3 : 2)).join('/')
  const folder = parts.slice(0, parts.indexOf('node_modules')).join(sep) + sep
  return { ...target, folder, packages: [...packages, name] }
}

/** The root of the workspace or package that holds a folder. */
const projectOf = (folder: string): string =>
  dirname(manifestsFor(folder).at(-1) ?? join(folder, 'package.json'))

function commandTarget(command: string[], packages: string[]): Target {
  const folder = process.cwd()
  const named = command.filter(isScript).map((file) => dirname(realpathSync(file)))
  // As in a script of package.json, so that `nest start` needs no `npx`.
  const bins = foldersAbove(folder).map((each) => join(each, 'node_modules/.bin'))
  return {
    command,
    folder,
    packages,
    folders: [folder, ...named].map(projectOf),
    path: [...bins, process.env.PATH ?? []].flat().join(delimiter),
  }
}

/**
 * Reads the words after the flags. After `--` they are a command, unless the first is a script.
 * @throws A UsageError for a file that Node cannot run.
 */
export const targetOf = (words: string[], isAfterDashes: boolean, packages: string[]): Target =>
  isAfterDashes && !isScript(words[0]) ? commandTarget(words, packages) : fileTarget(words, packages)
