import type { BabelFile, NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { createDiagnostics } from './check/diagnostics'
import { checkNoneDropped } from './check/dropped'
import { checkPlacement } from './check/placement'
import { warnOfValueUses } from './check/value-uses'
import { emitClass, stripDecorators } from './emit/class'
import { createEmitter } from './emit/emitter'
import { dropUnusedImports, redirectClassLogger } from './emit/imports'
import { findDecorators } from './find/decorators'
import { findModuleNames } from './find/module-names'
import { isRuntimeFile } from './find/runtime-file'
import { createSourceTest } from './find/sources'
import type { Options } from './options'
import { fileLabel, planClass } from './plan/class'

/** Runs the passes over one file. Gives back the work, if any, that must wait for other plugins. */
export function transformFile(
  program: NodePath<t.Program>,
  file: BabelFile,
  options: Options,
): (() => void) | undefined {
  const isSource = createSourceTest(options.importSources, file.opts)
  const moduleNames = findModuleNames(program, file.code, isSource, options)
  const mayBeAuto = options.auto && options.strip !== true && !isRuntimeFile(file.opts.filename)
  if (moduleNames.length === 0 && !mayBeAuto) return undefined

  const diagnostics = createDiagnostics(file)
  const found = findDecorators(program, isSource)
  checkNoneDropped(found, file.code, diagnostics)
  checkPlacement(found, diagnostics)
  warnOfValueUses(found, diagnostics)

  const auto = mayBeAuto && !found.isCompiled
  const context = { options: { ...options, auto }, file: fileLabel(file.opts), diagnostics, found }
  const plans = found.classes.flatMap((path) => planClass(path, context) ?? [])

  // Before the imports are tidied, since they tell ESM from CommonJS.
  const emitter = createEmitter(program, file.opts.filename)
  redirectClassLogger(moduleNames)
  if (found.uses.size > 0 || options.strip === true) dropUnusedImports(found, options.strip === true)
  stripDecorators(found, auto)
  for (const plan of plans) emitClass(plan, emitter)

  // Other plugins trust the scope: TypeScript's drops an import that it finds no reference to.
  if (found.uses.size > 0 || plans.length > 0) program.scope.crawl()
  if (emitter.postponed.length === 0) return undefined
  return () => {
    for (const work of emitter.postponed) work()
    program.scope.crawl()
  }
}
