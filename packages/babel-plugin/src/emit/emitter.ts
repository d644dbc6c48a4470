import type { NodePath } from '@babel/core'
import { addNamed } from '@babel/helper-module-imports'
import template from '@babel/template'
import * as t from '@babel/types'
import type { Found } from '../find/decorators'
import { CORE, PART_OF_IMPORT, partEntry, type PartName, RUNTIME, RUNTIME_IMPORTS } from '../names'
import { keyName } from '../syntax/nodes'

/** What all the generated code of one file has in common. */
export interface Emitter {
  /** A reference to an export of the runtime, for code at `path`. It is imported on first use. */
  runtime(name: keyof typeof RUNTIME_IMPORTS, path: NodePath): t.Expression
  /** The same for any export of any of its entries. */
  imported(name: string, source: string, path: NodePath): t.Expression
  /** `linkSecrets()` */
  link(part: PartName, path: NodePath): t.Expression
  /** `(linkSecrets(), value)`. A bundler drops an import that is there for its effect alone, but not a call. */
  linking(parts: PartName[], value: t.Expression, path: NodePath): t.Expression
  /** A name that nothing else in the file has. */
  uniqueName(hint: string): string
  /** A name that the program does not use, and the same one each time: for variables local to generated code. */
  localName(hint: string): string
  /** Whether bodies run in contexts of their own. */
  callTree: boolean
  /** Whether the file's sites link their own parts. One config that is out of sight makes them link all. */
  isLean: boolean
  /** Whether another compiler takes the output, with its types and decorators. */
  isPrePass: boolean
  /** Whether a plain function may run outside strict mode. */
  mayBeSloppy: boolean
  /** The returned expressions whose value the program keeps elsewhere too. */
  held: Set<t.Node>
  /** The variables to declare at the top of the file, for the sites that are made by their first call. */
  sharedSites: string[]
  /** By the function that makes a callback: the variable in which it keeps its call's frame for that callback. */
  makers: Map<t.Node, string>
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
  { callTree, isLean, isPrePass }: Pick<Emitter, 'callTree' | 'isLean' | 'isPrePass'>,
): Emitter {
  const { scope } = program
  const usesRequire = isCommonJs(program, filename ?? '')
  const variables = new Map<string, string>()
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

  const required = (name: string, source: string): t.Expression =>
    requireExport({ SOURCE: t.stringLiteral(source), NAME: t.identifier(name) })

  function addImport(name: string, source: string): string {
    const nameHint = name.replace('__', '')
    if (!usesRequire) return addNamed(program, name, source, { nameHint }).name
    const local = uniqueName(nameHint)
    program.node.body.unshift(
      t.variableDeclaration('var', [t.variableDeclarator(t.identifier(local), required(name, source))]),
    )
    return local
  }

  function imported(name: string, source: string, path: NodePath): t.Expression {
    if (isInMockFactory(path)) return required(name, source)
    const key = `${name} ${source}`
    if (!variables.has(key)) variables.set(key, addImport(name, source))
    return t.identifier(variables.get(key)!)
  }

  const link: Emitter['link'] = (part, path) =>
    t.callExpression(imported(`link${part[0].toUpperCase()}${part.slice(1)}`, partEntry(part), path), [])

  return {
    uniqueName,
    callTree,
    isLean,
    isPrePass,
    mayBeSloppy: usesRequire,
    held,
    sharedSites: [],
    makers: new Map(),
    postponed: [],
    imported,
    link,
    runtime(name, path) {
      const part = PART_OF_IMPORT[name]
      const leanSource = part ? partEntry(part) : CORE
      return imported(RUNTIME_IMPORTS[name], isLean ? leanSource : RUNTIME, path)
    },
    linking: (parts, value, path) =>
      parts.length > 0 ? t.sequenceExpression([...parts.map((part) => link(part, path)), value]) : value,
    localName(hint) {
      // Babel's scope does not know the labels inside functions.
      while (!locals.has(hint) || labels.has(locals.get(hint)!)) locals.set(hint, scope.generateUid(hint))
      return locals.get(hint)!
    },
  }
}
