// Runs the passes over one file, in order. Only those of `emitFile` change the tree.
import type { BabelFile, NodePath } from '@babel/core'
import type * as t from '@babel/types'
import type { IsAuto } from './auto'
import { checkFile } from './check/file'
import { emitFile } from './emit/file'
import { findInFile } from './find/file'
import type { Options } from './options'
import { planFile } from './plan/file'
import { startReport, summaryOf } from './report'

/** Transforms one file. Gives back the work, if any, that must wait for other plugins. */
export function transformFile(
  program: NodePath<t.Program>,
  babelFile: BabelFile,
  options: Options,
  isAuto: IsAuto,
): (() => void) | undefined {
  const file = findInFile(program, babelFile, options, isAuto)
  if (!file) return undefined
  const { report, diagnostics } = startReport(file)
  const auto = checkFile(file, report.packages, diagnostics)
  const plans = planFile(file, auto, diagnostics)
  report.logged = plans.flatMap(summaryOf)
  const { isChanged, finish } = emitFile(file, plans, auto)
  report.isChanged = isChanged
  return finish
}
