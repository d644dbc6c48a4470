// Finds what a file takes from the runtime beside the decorators, such as `setConfig`.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { keyName, stringOf } from '../syntax/nodes'
import type { Binding } from './bindings'
import { isRealRequire, moduleNameOf } from './module-names'
import { isRuntime } from './sources'

/** A variable that holds one export of the runtime. */
export interface RuntimeImport {
  name: string
  binding: Binding
}

const namesRuntime = (node: t.Node | null | undefined): boolean =>
  !!node && isRuntime(stringOf(moduleNameOf(node)) ?? '')

function exportedName({ path, identifier, constant }: Binding): string | undefined {
  const { node, parent, scope } = path
  if (t.isImportSpecifier(node)) {
    const isType = node.importKind === 'type' || (parent as t.ImportDeclaration).importKind === 'type'
    if (isType || !namesRuntime(parent)) return undefined
    return t.isIdentifier(node.imported) ? node.imported.name : node.imported.value
  }
  if (!t.isVariableDeclarator(node) || !t.isObjectPattern(node.id) || !constant) return undefined
  const isRequire = t.isCallExpression(node.init) && !t.isImport(node.init.callee) && isRealRequire(scope)
  const property = node.id.properties.find((each) => t.isObjectProperty(each) && each.value === identifier)
  return isRequire && namesRuntime(node.init) && property ? keyName(property as t.ObjectProperty) : undefined
}

/** Those of the named imports, and of `const { … } = require(…)`, at the top of a file. */
export const findRuntimeImports = ({ scope }: NodePath<t.Program>): RuntimeImport[] =>
  Object.values(scope.bindings).flatMap((binding) => {
    const name = exportedName(binding)
    return name === undefined ? [] : [{ name, binding }]
  })

/** The call that a reference is the callee of, where that has one plain argument. */
export function callOf({ parent, key }: NodePath): t.CallExpression | undefined {
  const isCall = t.isCallExpression(parent) && key === 'callee' && parent.arguments.length === 1
  return isCall && t.isExpression(parent.arguments[0]) ? parent : undefined
}
