import type { BabelFile, NodePath } from '@babel/core'
import type * as t from '@babel/types'
import type { IsAuto } from './auto'
import { warnOfBarrel } from './check/barrel'
import { createDiagnostics, type Problem } from './check/diagnostics'
import { checkNoneDropped } from './check/dropped'
import { checkPlacement } from './check/placement'
import { warnOfValueUses } from './check/value-uses'
import { emitClass, stripDecorators } from './emit/class'
import { createEmitter } from './emit/emitter'
import { emitFunction } from './emit/function'
import { dropUnusedImports, redirectClassLogger } from './emit/imports'
import { keepFirst, pragmasOf } from './emit/pragmas'
import { findDecorators } from './find/decorators'
import { findModuleNames } from './find/module-names'
import { isRuntimeFile } from './find/runtime-file'
import { createSourceTest, mayBeListed } from './find/sources'
import { PRE_PASS } from './names'
import type { Options } from './options'
import { fileLabel, planClass } from './plan/class'
import { planFunction } from './plan/function'
import { findAliases } from './plan/signatures'
import type { ClassPlan, FunctionPlan, PlanContext } from './plan/types'

/** What the pre-pass is told of a file, under `logweave` in Babel's metadata. */
export interface Report {
  isChanged: boolean
  warnings: Problem[]
}

/** Runs the passes over one file. Gives back the work, if any, that must wait for other plugins. */
export function transformFile(
  program: NodePath<t.Program>,
  file: BabelFile,
  options: Options,
  isAuto: IsAuto,
): (() => void) | undefined {
  const label = fileLabel(file.opts)
  const isSource = createSourceTest(options.importSources, file.opts)
  const moduleNames = findModuleNames(program, file.code, isSource, options)
  const mayBeAuto = options.strip !== true && isAuto(label) && !isRuntimeFile(file.opts.filename)
  if (moduleNames.length === 0 && !mayBeAuto) return undefined

  const report: Report = { isChanged: false, warnings: [] }
  const isPrePass = file.opts.caller?.name === PRE_PASS
  if (isPrePass) Object.assign(file.metadata, { logweave: report })
  const diagnostics = createDiagnostics(file, isPrePass ? report.warnings : undefined)
  const found = findDecorators(program, isSource)
  checkNoneDropped(found, file.code, diagnostics)
  checkPlacement(found, diagnostics)
  warnOfValueUses(found, diagnostics)
  if (label && !label.includes('node_modules/') && !mayBeListed(options.importSources, file.opts))
    warnOfBarrel(program, moduleNames, found, label, diagnostics)

  const classes = mayBeAuto && !found.isCompiled
  const auto = { classes, functions: classes && typeof options.auto === 'object' && !!options.auto.functions }
  const context: PlanContext = {
    options,
    auto,
    file: label,
    diagnostics,
    found,
    aliases: findAliases(program.node),
  }
  const plans = found.targets.flatMap(
    (target): ClassPlan | FunctionPlan | [] =>
      ('node' in target ? planClass(target, context) : planFunction(target, context)) ?? [],
  )

  // Before the imports are tidied, since they tell ESM from CommonJS.
  const emitter = createEmitter(program, file.opts.filename, found, { callTree: options.callTree, isPrePass })
  const pragmas = pragmasOf(program.node)
  const isRedirected = redirectClassLogger(moduleNames)
  const isUsed = found.uses.size > 0 || found.calls.length > 0
  if (isUsed || options.strip === true) dropUnusedImports(found, options.strip === true)
  stripDecorators(found, auto.classes)
  for (const plan of plans) {
    if ('members' in plan) emitClass(plan, emitter)
    else emitFunction(plan, emitter)
  }
  keepFirst(program.node, pragmas)
  report.isChanged =
    isUsed || plans.length > 0 || isRedirected || (options.strip === true && found.imports.size > 0)

  // Other plugins trust the scope: TypeScript's drops an import that it finds no reference to.
  if (!isPrePass && (isUsed || plans.length > 0)) program.scope.crawl()
  if (emitter.postponed.length === 0) return undefined
  return () => {
    for (const work of emitter.postponed) work()
    program.scope.crawl()
  }
}
