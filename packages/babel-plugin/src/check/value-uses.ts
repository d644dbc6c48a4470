import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { rootOf } from '../find/bindings'
import type { Found } from '../find/decorators'
import { type DecoratorName, isDecoratorName } from '../names'
import { keyName } from '../syntax/nodes'
import type { Diagnostics } from './diagnostics'

/** Whether a reference only passes the decorator on, as a barrel does. */
export function isPassedOn(reference: NodePath): boolean {
  const { parent, parentPath } = reference
  if (t.isExportSpecifier(parent) || t.isExportDeclaration(reference.node)) return true
  const holder = t.isObjectProperty(parent) ? parentPath?.parentPath?.parent : parent
  const target = t.isAssignmentExpression(holder) && rootOf(holder.left)
  return !!target && t.isIdentifier(target) && (target.name === 'module' || target.name === 'exports')
}

/** Where a decorator is used as a value, as in `const audit = Log()`, which the compiler cannot follow. */
export function valueUses({ imports, consumed }: Found): { node: t.Node; name: DecoratorName }[] {
  return [...imports].flatMap(([binding, imported]) =>
    [...new Set(binding.referencePaths)].flatMap((reference) => {
      if (consumed.has(reference.node)) return []
      const { parent } = reference
      const name = imported.name ?? (t.isMemberExpression(parent) && keyName(parent))
      const use = imported.name ? reference : reference.parentPath!
      const isType = t.isTSTypeQuery(use.parent) || t.isTSQualifiedName(use.parent)
      return !isDecoratorName(name) || isType || isPassedOn(use) ? [] : [{ node: use.node, name }]
    }),
  )
}

/** Warns of each. */
export function warnOfValueUses(found: Found, diagnostics: Diagnostics): void {
  for (const { node, name } of valueUses(found)) {
    diagnostics.warn(
      node,
      `${name} is used as a value, so it is not compiled and will log nothing. ` +
        (name === 'logged'
          ? 'Write logged(…) around the function itself'
          : `Write @${name}(…) on the class or member itself`) +
        ', and share its config object instead.',
    )
  }
}
