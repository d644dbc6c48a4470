import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import type { Found } from '../find/decorators'
import { moduleNameOf } from '../find/module-names'
import { isDecoratorName } from '../names'
import type { Diagnostics } from './diagnostics'
import { isPassedOn } from './value-uses'

function exportsDecorator(statement: t.Node): boolean {
  if ((statement as t.ExportAllDeclaration).exportKind === 'type') return false
  if (!t.isExportNamedDeclaration(statement)) return t.isExportAllDeclaration(statement)
  return statement.specifiers.some(
    (each) => t.isExportSpecifier(each) && each.exportKind !== 'type' && isDecoratorName(each.local.name),
  )
}

/** Warns of a file that passes our decorators on. It is for one that `importSources` does not list. */
export function warnOfBarrel(
  program: NodePath<t.Program>,
  moduleNames: t.Node[],
  { imports }: Found,
  file: string,
  diagnostics: Diagnostics,
): void {
  const references = [...imports].flatMap(([binding, { name }]) => (name ? binding.referencePaths : []))
  const at =
    program.node.body.find(
      (statement) => exportsDecorator(statement) && moduleNames.includes(moduleNameOf(statement)!),
    ) ?? references.find(isPassedOn)?.node
  if (!at) return
  diagnostics.warn(
    at,
    'this file re-exports the decorators, and what imports them from here will log nothing. ' +
      `Add this to the options: "importSources": ["./${file}"]`,
  )
}
