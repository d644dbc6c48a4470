import type { BabelFile, NodePath } from '@babel/core'
import type * as t from '@babel/types'
import type { IsAuto } from './auto'
import { warnOfBarrel } from './check/barrel'
import { createDiagnostics, type Diagnostics, type Problem } from './check/diagnostics'
import { checkNoneDropped } from './check/dropped'
import { lostConfigOf, type PackageImport } from './check/lost-config'
import { packageImports } from './check/package-imports'
import { checkPlacement } from './check/placement'
import { unfitForAuto } from './check/unfit-for-auto'
import { warnOfValueUses } from './check/value-uses'
import { emitClass, stripDecorators } from './emit/class'
import { createEmitter } from './emit/emitter'
import { declareSharedSites, emitFunction } from './emit/function'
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
import { stringOf } from './syntax/nodes'

/** What the pre-pass is told of a file, under `logweave` in Babel's metadata. */
export interface Report {
  isChanged: boolean
  warnings: Problem[]
  /** Each logged class with its logged members, and each logged function. */
  logged: { name: string; members?: string[] }[]
  /** The pre-pass checks these itself, since only it knows which packages its host rewrites. */
  packages: PackageImport[]
}

function summaryOf(plan: ClassPlan | FunctionPlan): Report['logged'] {
  if ('members' in plan)
    return [{ name: plan.name, members: plan.members.map(({ name }) => name ?? '[computed]') }]
  return plan.site ? [{ name: plan.owner ? `${plan.owner}.${plan.name}` : plan.name }] : []
}

function checkNoConfigLost(
  packages: PackageImport[],
  names: t.Node[],
  { opts }: BabelFile,
  diagnostics: Diagnostics,
): void {
  for (const imported of packages) {
    const message = opts.filename && lostConfigOf(imported, opts.filename)
    if (message)
      throw diagnostics.error(
        names.find((node) => stringOf(node) === imported.source)!,
        message,
      )
  }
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

  const report: Report = {
    isChanged: false,
    warnings: [],
    logged: [],
    packages: packageImports(program.node, moduleNames, file.code),
  }
  const caller: { name?: string; scriptsAreGlobal?: boolean } = file.opts.caller ?? {}
  const isPrePass = caller.name === PRE_PASS
  if (isPrePass) Object.assign(file.metadata, { logweave: report })
  const diagnostics = createDiagnostics(file, isPrePass ? report.warnings : undefined)
  // Metro rewrites installed packages too.
  if (!isPrePass && caller.name !== 'metro')
    checkNoConfigLost(report.packages, moduleNames, file, diagnostics)
  const functions = typeof options.auto === 'object' && options.auto.functions
  const found = findDecorators(program, isSource, mayBeAuto && functions === 'all')
  checkNoneDropped(found, file.code, diagnostics)
  checkPlacement(found, diagnostics)
  const hasAuto =
    mayBeAuto && !found.isCompiled && (found.classes.length > 0 || (!!functions && found.targets.length > 0))
  const unfit = hasAuto && unfitForAuto(program, file.code, found, !!caller.scriptsAreGlobal)
  if (unfit) diagnostics.warn(...unfit)
  else warnOfValueUses(found, diagnostics)
  if (label && !label.includes('node_modules/') && !mayBeListed(options.importSources, file.opts))
    warnOfBarrel(program, moduleNames, found, label, diagnostics)

  const classes = hasAuto && !unfit
  const auto = { classes, functions: classes && (functions ?? false) }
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

  report.logged = plans.flatMap(summaryOf)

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
  declareSharedSites(program.node, emitter)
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
