import * as t from '@babel/types'
import { moduleNameOf } from '../find/module-names'
import { isPath, isRuntime } from '../find/sources'
import { stringOf } from '../syntax/nodes'
import { contains } from '../syntax/walk'
import type { PackageImport } from './lost-config'

/** Of the modules that a file takes the decorators from, those that may be installed packages. */
export function packageImports({ body }: t.Program, moduleNames: t.Node[], code: string): PackageImport[] {
  return moduleNames.flatMap((node): PackageImport[] => {
    const source = stringOf(node)!
    if (isRuntime(source) || isPath(source)) return []
    const statement = body.find((each) => moduleNameOf(each) === node)
    const isByName =
      t.isImportDeclaration(statement) && statement.specifiers.every((each) => t.isImportSpecifier(each))
    const takesSetConfig = isByName
      ? contains(statement, (each) => t.isIdentifier(each, { name: 'setConfig' }))
      : /\bsetConfig\b/.test(code)
    return [{ source, takesSetConfig, line: node.loc?.start.line ?? 1, column: node.loc?.start.column ?? 0 }]
  })
}
