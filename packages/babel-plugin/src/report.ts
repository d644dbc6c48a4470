// What the pre-pass is told of a file.
import { createDiagnostics, type Diagnostics, type Problem } from './check/diagnostics'
import type { PackageImport } from './check/lost-config'
import { packageImports } from './check/package-imports'
import type { SourceFile } from './find/file'
import { linkersOfAll } from './plan/parts'
import type { ClassPlan, FunctionPlan } from './plan/types'

/** It stands under `logweave` in Babel's metadata. */
export interface Report {
  isChanged: boolean
  warnings: Problem[]
  /** Each logged class with its logged members, and each logged function. */
  logged: { name: string; members?: string[] }[]
  /** The lines of the configs that are out of sight, so that a bundle has to hold every part of the runtime. */
  linesLinkingAll: number[]
  /** The pre-pass checks these itself, since only it knows which packages its host rewrites. */
  packages: PackageImport[]
}

/** Begins a file's report. Under the pre-pass, warnings go into it and not to the console. */
export function startReport(file: SourceFile): { report: Report; diagnostics: Diagnostics } {
  const { program, moduleNames, babelFile, isPrePass } = file
  const packages = packageImports(program.node, moduleNames, babelFile.code)
  const report: Report = { isChanged: false, warnings: [], logged: [], linesLinkingAll: [], packages }
  if (isPrePass) Object.assign(babelFile.metadata, { logweave: report })
  return { report, diagnostics: createDiagnostics(babelFile, isPrePass ? report.warnings : undefined) }
}

/** What a plan adds to `logged`. */
export function summaryOf(plan: ClassPlan | FunctionPlan): Report['logged'] {
  if ('members' in plan)
    return [{ name: plan.name, members: plan.members.map(({ name }) => name ?? '[computed]') }]
  return plan.site ? [{ name: plan.owner ? `${plan.owner}.${plan.name}` : plan.name }] : []
}

/** What a file's report has under `linesLinkingAll`. */
export function linesLinkingAll(file: SourceFile): number[] {
  if (file.linking === 'all' || file.linking === 'library' || file.options.strip === true) return []
  const { uses, configs } = linkersOfAll(file)
  return [...uses, ...configs].map(({ loc }) => loc?.start.line ?? 1).sort((a, b) => a - b)
}
