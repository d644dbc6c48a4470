// The second pass: turns mistakes into errors and warnings.
import { autoOptionsOf } from '../auto'
import { callOf } from '../find/runtime-imports'
import type { SourceFile } from '../find/file'
import { mayBeListed } from '../find/sources'
import type { PlanContext } from '../plan/types'
import { stringOf } from '../syntax/nodes'
import { wrongArgumentOf } from './arguments'
import { warnOfBarrel } from './barrel'
import type { Diagnostics } from './diagnostics'
import { checkNoneDropped } from './dropped'
import { lostConfigOf, type PackageImport } from './lost-config'
import { checkPlacement } from './placement'
import { unfitForAuto } from './unfit-for-auto'
import { warnOfValueUses } from './value-uses'

function checkNoConfigLost(file: SourceFile, packages: PackageImport[], diagnostics: Diagnostics): void {
  const { filename } = file.babelFile.opts
  // The pre-pass checks this itself, and Metro rewrites installed packages too.
  if (!filename || file.isPrePass || file.caller.name === 'metro') return
  for (const imported of packages) {
    const message = lostConfigOf(imported, filename)
    const at = file.moduleNames.find((node) => stringOf(node) === imported.source)!
    if (message) throw diagnostics.error(at, message)
  }
}

/**
 * The `setConfig` that links by use does not check a literal again. So a wrong one stays with the public `setConfig`,
 * which refuses it when it runs.
 */
function checkGlobalConfigs(
  { options, runtimeImports, wrongConfigs }: SourceFile,
  diagnostics: Diagnostics,
): void {
  const bindings =
    options.strip === true && !options.lean ? [] : runtimeImports.filter(({ name }) => name === 'setConfig')
  for (const node of bindings.flatMap(({ binding }) =>
    binding.referencePaths.flatMap((each) => callOf(each) ?? []),
  )) {
    const problem = wrongArgumentOf({ name: 'setConfig', node, args: node.arguments })
    if (!problem) continue
    if (options.lean) throw diagnostics.error(...problem)
    diagnostics.warn(...problem)
    wrongConfigs.add(node)
  }
}

function checkLibrary({ library, program, runtimeImports }: SourceFile, diagnostics: Diagnostics): void {
  if (!library)
    throw diagnostics.error(
      program.node,
      'the option "library" is true, but the nearest package.json has no name. Add one, or write "library": "@acme/cache".',
    )
  for (const { name, binding } of runtimeImports) {
    if (name !== 'setConfig' && name !== 'resetConfig') continue
    for (const { node } of binding.referencePaths)
      diagnostics.warn(
        node,
        `${name} in a library would change the config of the app. Give the config to @LogClass or @Log.`,
      )
  }
}

/** What `auto` takes in a file. One that it has to leave alone gets a warning. */
function autoFor(file: SourceFile, diagnostics: Diagnostics): PlanContext['auto'] {
  const { program, babelFile, options, found, caller } = file
  const functions = autoOptionsOf(options.auto).functions ?? false
  const hasTargets = found.classes.length > 0 || (!!functions && found.targets.length > 0)
  const isWanted = file.mayBeAuto && !found.isCompiled && hasTargets
  const unfit = isWanted && unfitForAuto(program, babelFile.code, found, !!caller.scriptsAreGlobal)
  if (unfit) diagnostics.warn(...unfit)
  else warnOfValueUses(found, diagnostics)
  return isWanted && !unfit ? { classes: true, functions } : { classes: false, functions: false }
}

/** Checks a file, and gives what `auto` may take in it. */
export function checkFile(
  file: SourceFile,
  packages: PackageImport[],
  diagnostics: Diagnostics,
): PlanContext['auto'] {
  const { program, babelFile, options, label, moduleNames, found } = file
  checkNoConfigLost(file, packages, diagnostics)
  checkNoneDropped(found, babelFile.code, diagnostics)
  checkPlacement(found, diagnostics)
  if (file.linking === 'library') checkLibrary(file, diagnostics)
  else checkGlobalConfigs(file, diagnostics)
  const auto = autoFor(file, diagnostics)
  if (label && !label.includes('node_modules/') && !mayBeListed(options.importSources, babelFile.opts))
    warnOfBarrel(program, moduleNames, found, label, diagnostics)
  return auto
}
