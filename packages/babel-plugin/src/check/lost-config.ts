// An installed package that configures class-logger does not configure us, unless the build rewrites that package too.
import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findNearest } from '../find-nearest'
import { RUNTIME } from '../names'

/** An import of the decorators from a package of `importSources`. */
export interface PackageImport {
  source: string
  /** Whether the importing file takes `setConfig` from it. */
  takesSetConfig: boolean
  line: number
  column: number
}

function findPackage(name: string, folder: string): string | undefined {
  const manifest = findNearest(join('node_modules', name, 'package.json'), folder)
  return manifest && realpathSync(dirname(manifest))
}

function* scriptsIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory() && entry.name !== 'node_modules') yield* scriptsIn(path)
    else if (entry.isFile() && /\.[cm]?js$/.test(entry.name)) yield readFileSync(path, 'utf8')
  }
}

type Usage = 'none' | 'imports' | 'configures'

const usages = new Map<string, Usage>()

function usageIn(folder: string): Usage {
  let usage: Usage = 'none'
  for (const code of scriptsIn(folder)) {
    if (!/['"`]class-logger['"`/]/.test(code)) continue
    if (/\bsetConfig\b/.test(code)) return 'configures'
    usage = 'imports'
  }
  return usage
}

/** The error's message, if config that goes through this import would be lost. */
export function lostConfigOf({ source, takesSetConfig }: PackageImport, file: string): string | undefined {
  const name = source.split('/', source.startsWith('@') ? 2 : 1).join('/')
  const folder = findPackage(name, dirname(file))
  const classLogger = folder?.includes('node_modules') && findPackage('class-logger', folder)
  if (!folder || !classLogger) return undefined
  if (JSON.parse(readFileSync(join(classLogger, 'package.json'), 'utf8')).name.startsWith(RUNTIME))
    return undefined

  if (!usages.has(folder)) usages.set(folder, usageIn(folder))
  const usage = usages.get(folder)
  if (usage === 'none' || (usage === 'imports' && !takesSetConfig)) return undefined
  return (
    `${name} uses the setConfig of class-logger, which would not reach these decorators, so what it hides would be ` +
    'printed. Add "overrides": { "class-logger": "$logweave" } to package.json, remove any class-logger ' +
    'from its dependencies, delete the lock file and node_modules, and install again. With pnpm the key is "pnpm.overrides". With Yarn it is "resolutions", and ' +
    'takes the same version as your logweave.'
  )
}
