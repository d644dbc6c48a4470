// The third pass: a plain plan for each class and function that is logged, each after those inside it.
import type { Diagnostics } from '../check/diagnostics'
import type { SourceFile } from '../find/file'
import { planClass } from './class'
import { planFunction } from './function'
import { findAliases } from './signatures'
import type { ClassPlan, FunctionPlan, PlanContext } from './types'

/** Makes them. */
export function planFile(
  { program, options, label, found, mayBeAuto }: SourceFile,
  auto: PlanContext['auto'],
  diagnostics: Diagnostics,
): (ClassPlan | FunctionPlan)[] {
  const context: PlanContext = {
    options,
    auto,
    isCovered: mayBeAuto,
    file: label,
    diagnostics,
    found,
    aliases: findAliases(program.node),
  }
  return found.targets.flatMap(
    (target): ClassPlan | FunctionPlan | [] =>
      ('node' in target ? planClass(target, context) : planFunction(target, context)) ?? [],
  )
}
