import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { type Binding, rootOf } from '../find/bindings'
import type { Found } from '../find/decorators'
import { isClassLogger, isRuntime } from '../find/sources'
import { RUNTIME } from '../names'
import { stringOf } from '../syntax/nodes'

/** Points every import of class-logger at the runtime. Gives whether there was one. */
export function redirectClassLogger(moduleNames: t.Node[]): boolean {
  const redirected = moduleNames.filter((node) => isClassLogger(stringOf(node)!))
  for (const node of redirected) {
    if (t.isTemplateLiteral(node)) node.quasis[0].value = { raw: RUNTIME, cooked: RUNTIME }
    else Object.assign(node, { value: RUNTIME, extra: undefined })
  }
  return redirected.length > 0
}

/** Removes the imports that only the decorators used. A barrel is still loaded, since it may call `setConfig`. */
export function dropUnusedImports({ imports, consumed }: Found, dropBarrels: boolean): void {
  const barrels = new Set<NodePath<t.ImportDeclaration>>()
  // Last first, so that `const { Log } = logweave` goes before the `logweave` that it refers to.
  for (const [binding, { source }] of [...imports].reverse()) {
    if (!binding.referencePaths.every(({ node }) => consumed.has(node))) continue
    const { path } = binding
    // Babel counts no reference for `export import logweave = require(…)`.
    if ((path.node as t.TSImportEqualsDeclaration).isExport || t.isExportDeclaration(path.parent)) continue
    const mustLoad = !dropBarrels && !isRuntime(source)
    if (path.isVariableDeclarator()) {
      dropVariable(path, binding, mustLoad, consumed)
    } else if (path.parentPath?.isImportDeclaration()) {
      const declaration = path.parentPath
      path.remove()
      if (mustLoad) barrels.add(declaration)
      else if (declaration.node.specifiers.length === 0) declaration.remove()
    } else if (mustLoad) {
      path.replaceWith(t.callExpression(t.identifier('require'), [t.stringLiteral(source)]))
    } else {
      path.remove()
    }
  }
  for (const barrel of barrels) keepLoading(barrel)
}

function dropVariable(
  path: NodePath<t.VariableDeclarator>,
  binding: Binding,
  mustLoad: boolean,
  consumed: Set<t.Node>,
): void {
  const { id, init } = path.node
  if (t.isObjectPattern(id)) {
    if (id.properties.some((property) => t.isRestElement(property))) return
    id.properties = id.properties.filter(
      (property) => (property as t.ObjectProperty).value !== binding.identifier,
    )
    if (id.properties.length > 0) return
  }
  const loader = rootOf(init!) as t.Expression
  consumed.add(loader)
  // Dropping an `await` would change the order in which the program runs.
  if (t.isIdentifier(loader) || !(mustLoad || t.isAwaitExpression(loader))) return path.remove()
  const declaration = path.parentPath as NodePath<t.VariableDeclaration>
  if (declaration.node.declarations.length === 1 && declaration.inList)
    declaration.replaceWith(t.expressionStatement(loader))
}

/** TypeScript drops an import that is left with types alone, so a bare one is put beside it. */
function keepLoading(declaration: NodePath<t.ImportDeclaration>): void {
  const { specifiers, source } = declaration.node
  if (specifiers.length > 0) declaration.insertBefore(t.importDeclaration([], t.cloneNode(source)))
}
