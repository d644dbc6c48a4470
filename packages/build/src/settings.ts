// The plugin's options for one project: those in its package.json, under any that the host was given.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { type Options, type PluginOptions, readOptions } from '../../babel-plugin/src/options'
import { BuildError } from './problem'

/** The nearest file of a name, at or above a folder. */
export function findNearest(name: string, folder: string): string | undefined {
  const file = resolve(folder, name)
  if (existsSync(file)) return file
  const parent = resolve(folder, '..')
  return parent === resolve(folder) ? undefined : findNearest(name, parent)
}

/** Reads the key `logweave` of a package.json. A mistake in it is an error at its line. */
function optionsIn(manifest: string): PluginOptions {
  const text = readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')
  try {
    const { logweave = {} } = JSON.parse(text)
    if (typeof logweave !== 'object' || !logweave || Array.isArray(logweave))
      throw new Error(
        'logweave: the key "logweave" must hold an object of options, such as { "auto": true }.',
      )
    readOptions(logweave)
    return logweave
  } catch (error) {
    const { message } = error as Error
    // As a dependency's name, the same key is followed by a version.
    const start = Math.max(text.search(/"logweave"\s*:\s*[^\s"]/), 0)
    const key = /option "(?:\w+\.)?([^"]+)"/.exec(message)?.[1]
    const lines = text.slice(0, Math.max(text.indexOf(`"${key}"`, start), start)).split('\n')
    throw new BuildError({ file: manifest, line: lines.length, column: lines.at(-1)!.length, message })
  }
}

/** The options that count. */
export function readSettings(manifest: string | undefined, given: PluginOptions): Options {
  const direct = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
  return readOptions({ ...(manifest && optionsIn(manifest)), ...direct })
}

/** This package's own package.json, which changes with an upgrade. */
export const OWN_MANIFEST: string = join(dirname(__dirname), 'package.json')

/** A short hash of some data. */
export const hashOf = (data: unknown): string =>
  createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 20)

/** A text that changes with the options and with logweave itself. It goes into the keys of caches. */
export const fingerprintOf = (options: object | undefined): string =>
  hashOf([SOURCE_HASH, readFileSync(OWN_MANIFEST, 'utf8'), options])
