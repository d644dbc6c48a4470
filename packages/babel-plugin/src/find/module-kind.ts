// Whether a file is an ES module, CommonJS or a global script. Babel parses each as a module unless told otherwise.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'

/** Whether a file has an `import` or an `export`. With `ofValues`, one of types alone does not count. */
export const hasModuleSyntax = ({ body }: t.Program, ofValues = false): boolean =>
  body.some(
    (statement) =>
      t.isImportOrExportDeclaration(statement) &&
      !(
        ofValues &&
        (t.isImportDeclaration(statement) ? statement.importKind : statement.exportKind) === 'type'
      ),
  )

const isTypeScriptsCommonJs = (statement: t.Node): boolean =>
  t.isTSExportAssignment(statement) ||
  (t.isTSImportEqualsDeclaration(statement) && t.isTSExternalModuleReference(statement.moduleReference))

const hasCommonJsSyntax = ({ node, scope }: NodePath<t.Program>): boolean =>
  node.body.some(isTypeScriptsCommonJs) ||
  ['require', 'module', 'exports'].some((name) => scope.hasGlobal(name))

/** Whether generated code has to `require` the runtime. */
export function isCommonJs(program: NodePath<t.Program>, filename: string): boolean {
  const { sourceType, body } = program.node
  if (sourceType !== 'module' || body.some((statement) => t.isTSExportAssignment(statement))) return true
  if (hasModuleSyntax(program.node, true) || /\.m[jt]s$/.test(filename)) return false
  return /\.c[jt]s$/.test(filename) || hasCommonJsSyntax(program)
}

/** Whether a file has no sign of being a module, of either kind. */
export const isScript = (program: NodePath<t.Program>): boolean =>
  !hasModuleSyntax(program.node) && !hasCommonJsSyntax(program)
