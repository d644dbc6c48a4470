import type { NodePath } from '@babel/core'
import { addNamed } from '@babel/helper-module-imports'
import template from '@babel/template'
import * as t from '@babel/types'
import type { Found } from '../find/decorators'
import { RUNTIME, RUNTIME_IMPORTS } from '../names'
import { keyName } from '../syntax/nodes'

/** What all the generated code of one file has in common. */
export interface Emitter {
  /** A reference to an export of the runtime, for code at `path`. It is imported on first use. */
  runtime(name: keyof typeof RUNTIME_IMPORTS, path: NodePath): t.Expression
  /** A name that nothing else in the file has. */
  uniqueName(hint: string): string
  /** A name that the program does not use, and the same one each time: for variables local to generated code. */
  localName(hint: string): string
  /** Whether bodies run in contexts of their own. */
  callTree: boolean
  /** Whether another compiler takes the output, with its types and decorators. */
  isPrePass: boolean
  /** Whether a plain function may run outside strict mode. */
  mayBeSloppy: boolean
  /** The returned expressions whose value the program keeps elsewhere too. */
  held: Set<t.Node>
  /** The variables to declare at the top of the file, for the sites that are made by their first call. */
  sharedSites: string[]
  /** Work for after every plugin has entered `Program`. */
  postponed: (() => void)[]
}

const requireExport = template.expression('require(SOURCE).NAME')

/** Babel parses CommonJS as a module too unless told otherwise, so its `sourceType` alone does not tell. */
function isCommonJs({ node, scope }: NodePath<t.Program>, filename: string): boolean {
  if (node.sourceType !== 'module') return true
  if (node.body.some((statement) => t.isTSExportAssignment(statement))) return true
  const isEsm = (statement: t.Node): boolean =>
    t.isImportOrExportDeclaration(statement) &&
    (statement as t.ImportDeclaration).importKind !== 'type' &&
    (statement as t.ExportNamedDeclaration).exportKind !== 'type'
  if (node.body.some(isEsm) || /\.m[jt]s$/.test(filename)) return false
  const requires = (statement: t.Node): boolean =>
    t.isTSImportEqualsDeclaration(statement) && t.isTSExternalModuleReference(statement.moduleReference)
  return (
    /\.c[jt]s$/.test(filename) ||
    node.body.some(requires) ||
    ['require', 'module', 'exports'].some((name) => scope.hasGlobal(name))
  )
}

/** Jest runs such a factory ahead of the file's imports, and refuses one that refers to them. */
function isInMockFactory(path: NodePath): boolean {
  const isJest = (object: NodePath): boolean =>
    object.isCallExpression()
      ? object.get('callee').isMemberExpression() && isJest(object.get('callee.object') as NodePath)
      : object.isIdentifier({ name: 'jest' }) || object.referencesImport('@jest/globals', 'jest')
  return !!path.findParent((parent) => {
    const callee = parent.isCallExpression() && parent.node.callee
    return !!callee && t.isMemberExpression(callee) && keyName(callee) === 'mock' && isJest(parent)
  })
}

/** Makes the emitter of one file. */
export function createEmitter(
  program: NodePath<t.Program>,
  filename: string | null | undefined,
  { held, labels }: Found,
  { callTree, isPrePass }: Pick<Emitter, 'callTree' | 'isPrePass'>,
): Emitter {
  const { scope } = program
  const usesRequire = isCommonJs(program, filename ?? '')
  const imported = new Map<string, string>()
  const locals = new Map<string, string>()
  const taken = new Set<string>()
  const counts = new Map<string, number>()

  // Babel's `generateUid` drops a hint's digits and counts up from 1 each time: quadratic for `m1`, `m2`, …
  function uniqueName(hint: string): string {
    const base = `_${hint.replace(/[^\w$]/g, '') || 'ref'}`
    for (let count = counts.get(base) ?? 1; ; count++) {
      const name = count > 1 ? `${base}${count}` : base
      if (taken.has(name) || scope.hasReference(name) || scope.hasGlobal(name) || scope.hasUid(name)) continue
      counts.set(base, count)
      taken.add(name)
      return name
    }
  }

  function addImport(name: keyof typeof RUNTIME_IMPORTS): string {
    if (!usesRequire) return addNamed(program, RUNTIME_IMPORTS[name], RUNTIME, { nameHint: name }).name
    const local = uniqueName(name)
    program.node.body.unshift(
      t.variableDeclaration('var', [t.variableDeclarator(t.identifier(local), required(name))]),
    )
    return local
  }

  const required = (name: keyof typeof RUNTIME_IMPORTS): t.Expression =>
    requireExport({ SOURCE: t.stringLiteral(RUNTIME), NAME: t.identifier(RUNTIME_IMPORTS[name]) })

  return {
    uniqueName,
    callTree,
    isPrePass,
    mayBeSloppy: usesRequire,
    held,
    sharedSites: [],
    postponed: [],
    runtime(name, path) {
      if (isInMockFactory(path)) return required(name)
      if (!imported.has(name)) imported.set(name, addImport(name))
      return t.identifier(imported.get(name)!)
    },
    localName(hint) {
      // Babel's scope does not know the labels inside functions.
      while (!locals.has(hint) || labels.has(locals.get(hint)!)) locals.set(hint, scope.generateUid(hint))
      return locals.get(hint)!
    },
  }
}
