import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** This package's own package.json, which changes with an upgrade. */
export const OWN_MANIFEST: string = join(dirname(__dirname), 'package.json')

/** A hash of a text. */
export const hashOfText = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 32)

/** A hash of some data. */
export const hashOf = (data: unknown): string => hashOfText(JSON.stringify(data))

let version: string | undefined

/** The packages of Babel's that decide the output. Each has its own version. */
const BABEL = ['core', 'parser', 'generator', 'traverse', 'types', 'template']

function babelVersions(): string[] {
  const fromCore = createRequire(createRequire(__filename).resolve('@babel/core/package.json'))
  return BABEL.map(
    (name) => JSON.parse(readFileSync(fromCore.resolve(`@babel/${name}/package.json`), 'utf8')).version,
  )
}

/** A text that changes with some data, with logweave and with its Babel. It goes into the keys of caches. */
export const fingerprintOf = (data: unknown): string =>
  hashOf([(version ??= hashOf([SOURCE_HASH, readFileSync(OWN_MANIFEST, 'utf8'), babelVersions()])), data])
