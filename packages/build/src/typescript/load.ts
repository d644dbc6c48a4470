import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type * as TypeScript from 'typescript'
import { UsageError } from '../problem'

/** The API of TypeScript 5 and 6. */
export type Ts = typeof TypeScript

/** The user's own TypeScript. */
export interface Installed {
  version: string
  folder: string
  /** Its `tsc`, which has another name in @typescript/typescript6. */
  bin: string
  /** Whether it is the native compiler, which has another API. */
  isNative: boolean
}

/**
 * Finds the TypeScript that a folder sees.
 * @throws A UsageError where there is none, or one that cannot work.
 */
export function findTypeScript(folder: string): Installed {
  const require = createRequire(join(folder, 'package.json'))
  let manifest: string
  try {
    manifest = require.resolve('typescript/package.json')
  } catch {
    throw new UsageError(`TypeScript is not installed in ${folder}. Run: npm install --save-dev typescript`)
  }
  const { version, exports, bin = {} } = require(manifest)
  const major = Number.parseInt(version)
  if (major < 5 || (major >= 7 && !exports?.['./sync'])) {
    throw new UsageError(
      `TypeScript ${version} cannot work with logweave-build, which needs its API for emitting. Install TypeScript 5, 6, or 7.1 or later.`,
    )
  }
  const [, tsc = 'bin/tsc'] = Object.entries<string>(bin).find(([name]) => name.startsWith('tsc')) ?? []
  return { version, folder: dirname(manifest), bin: join(dirname(manifest), tsc), isNative: major >= 7 }
}

/** Loads TypeScript 5 or 6. */
export const loadClassic = ({ folder }: Installed): Ts => createRequire(__filename)(folder)
