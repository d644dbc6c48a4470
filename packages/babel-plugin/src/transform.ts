// Runs the passes over one file, in order. Only those of `emitFile` change the tree.
import type { BabelFile } from '@babel/core'
import { checkFile } from './check/file'
import { emitFile } from './emit/file'
import { unmapLater } from './emit/unmapped'
import type { Babel } from './find/aliases'
import { findInFile } from './find/file'
import type { Options } from './options'
import { planFile } from './plan/file'
import { linesLinkingAll, startReport, summaryOf } from './report'

/** The work that must wait for other plugins. */
export interface Postponed {
  /** Until each has entered `Program`. */
  finish?: () => void
  /** Until each is done. */
  last?: () => void
}

/** Transforms one file. */
export function transformFile(babelFile: BabelFile, options: Options, babel: Babel): Postponed {
  const file = findInFile(babelFile, options, babel)
  if (!file) return {}
  const { report, diagnostics } = startReport(file)
  const auto = checkFile(file, report.packages, diagnostics)
  const plans = planFile(file, auto, diagnostics)
  if (file.isPrePass) {
    report.logged = plans.flatMap(summaryOf)
    report.linesLinkingAll = linesLinkingAll(file)
  }
  const { isChanged, finish } = emitFile(file, plans)
  report.isChanged = isChanged
  // A tool that takes the tree and prints it later, as Metro does, may expect a line of every place.
  const { sourceMaps, code } = babelFile.opts
  const isMapped = isChanged && !file.isPrePass && sourceMaps && code !== false
  return { finish, last: isMapped ? unmapLater(file.program.node) : undefined }
}
