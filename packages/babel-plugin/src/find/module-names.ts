import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import type { Options } from '../options'
import { stringOf } from '../syntax/nodes'
import type { IsSource } from './sources'

/** The node that names a module in an import, a re-export, `import()` or `require()`. */
export function moduleNameOf(node: t.Node): t.Node | null | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
    case 'ImportExpression':
      return node.source
    case 'TSImportEqualsDeclaration':
      return t.isTSExternalModuleReference(node.moduleReference) ? node.moduleReference.expression : undefined
    case 'CallExpression':
      return t.isImport(node.callee) || t.isIdentifier(node.callee, { name: 'require' })
        ? node.arguments[0]
        : undefined
    default:
      return undefined
  }
}

/** Whether `require` here is the module loader, and not some function of the program's own. */
export function isRealRequire(scope: NodePath['scope']): boolean {
  const declaration = scope.getBinding('require')?.path.node
  if (!declaration) return true
  const callee =
    t.isVariableDeclarator(declaration) && t.isCallExpression(declaration.init) && declaration.init.callee
  return (
    !!callee &&
    t.isIdentifier(t.isMemberExpression(callee) ? callee.property : callee, { name: 'createRequire' })
  )
}

/** Finds where a file names a module that the decorators come from. Most files end here, so it has to be quick. */
export function findModuleNames(
  program: NodePath<t.Program>,
  code: string,
  isSource: IsSource,
  options: Options,
): t.Node[] {
  const found: t.Node[] = []
  const sourceNameOf = (node: t.Node): t.Node | undefined => {
    const name = moduleNameOf(node)
    const text = stringOf(name)
    return name && text !== undefined && isSource(text) ? name : undefined
  }
  for (const statement of program.node.body) {
    const name = sourceNameOf(statement)
    if (name) found.push(name)
  }

  // A call can stand anywhere, so the tree is searched, but only where the text suggests one.
  const mayName =
    /logweave|class-logger/.test(code) || (options.importSources.length > 0 && /@|logged/.test(code))
  if (code && !(mayName && /\b(?:require|import)\s*\(/.test(code))) return found
  program.traverse({
    'CallExpression|ImportExpression'(path: NodePath) {
      const name = sourceNameOf(path.node)
      const isRequire = t.isCallExpression(path.node) && !t.isImport(path.node.callee)
      if (name && (!isRequire || isRealRequire(path.scope))) found.push(name)
    },
  })
  return found
}
