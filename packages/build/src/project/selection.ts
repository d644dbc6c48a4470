// Tells from a file's path and text whether it may have anything to weave. That takes microseconds, and no Babel.
import { extname } from 'node:path'
import { autoOptionsOf, autoTestOf, matcherOf, negatedBy, type Options } from '../plugin'

/** The names of the files that can be woven. */
export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/

/** What esbuild and Bun call the language of such a file: `ts` for `.mts`. */
export const loaderOf = (file: string): string => extname(file).replace(/^\.[cm]?/, '')

const DECLARATIONS = /\.d\.(?:[cm]|[^./\\]+\.)?ts$/
/** The runtime itself has its name only as the key of its shared state. */
const RUNTIME_NAME = /['"`]logweave['"`](?<!Symbol\.for\(.{10})/
const OUR_NAMES = /\b(?:Log|LogClass|LogStartEnd|NoLog|logged)\b|\bexport\s*\*/

/** The installed package that a glob names: `yaml`, of `node_modules/yaml/dist/**`. */
export const packageNamedBy = (glob: string): string | undefined =>
  /node_modules\/((?:@[\w.-]+\/)?[\w-][\w.-]*)(?:\/|$)/.exec(glob)?.[1]

/** The installed packages that `auto.include` names. */
export const packagesIncludedBy = ({ auto }: Options): string[] =>
  (autoOptionsOf(auto).include ?? []).flatMap((glob) => (!negatedBy(glob) && packageNamedBy(glob)) || [])

/** The tests. `path` is from the root, with forward slashes. */
export interface Selection {
  /** Whether `auto` applies to a file. Of installed packages, it takes only those that `include` names. */
  isAuto(path: string): boolean
  mayWeave(path: string, code: string): boolean
}

/** Makes them. */
export function createSelection({ auto, importSources, strip, lean }: Options, root: string): Selection {
  const { include = [], functions = false } = autoOptionsOf(auto)
  const isListed = autoTestOf(auto, root)
  const isNamedPackage = matcherOf(
    include.filter((glob) => glob.includes('node_modules') && !negatedBy(glob)),
    root,
  )
  const isAuto = (path: string): boolean =>
    strip !== true && isListed(path) && (!path.includes('node_modules/') || isNamedPackage(path))

  function mayWeave(path: string, code: string): boolean {
    // A file with no extension comes only from Node, which runs it as a script.
    if ((extname(path) && !SCRIPT.test(path)) || DECLARATIONS.test(path)) return false
    if (isAuto(path) && (functions || /\bclass\b/.test(code))) return true
    if (/['"`]class-logger['"`/]/.test(code)) return true
    // Unless every part is linked, an import of `setConfig` is rewritten too.
    if (RUNTIME_NAME.test(code) && (lean !== false || strip === true || OUR_NAMES.test(code))) return true
    const mayUseBarrel = importSources.length > 0 && !path.includes('node_modules/')
    return mayUseBarrel && (OUR_NAMES.test(code) || code.includes('setConfig'))
  }
  return { isAuto, mayWeave }
}
