// Keeps what a file's imports mean to the compiler that comes next.
import template from '@babel/template'
import * as t from '@babel/types'
import { RUNTIME } from '../plugin'

/** `import {} from 'x'` would be printed as `import 'x'`, which TypeScript keeps where it drops the other. */
export function keepEmptyBraces(node: t.Node, code: string): void {
  if (!t.isImportDeclaration(node) || node.specifiers.length > 0 || typeof node.start !== 'number') return
  const comments = [...(node.innerComments ?? []), ...(node.source.leadingComments ?? [])]
  let between = code.slice(node.start, node.source.start ?? node.start)
  for (const { value } of comments) between = between.replace(value, '')
  if (
    !between
      .replaceAll(/\s/g, '')
      .replaceAll(/\/\*\*\/|\/\//g, '')
      .includes('{}')
  )
    return
  const nameless: t.Identifier = { type: 'Identifier', name: '' }
  node.specifiers.push({ type: 'ImportSpecifier', local: nameless, imported: nameless })
}

/** Points an import of the runtime at a copy of it. */
export function redirectRuntime(node: t.Node, runtime: { import: string; require: string }): void {
  const isRuntime = (name: t.Node | undefined): boolean => t.isStringLiteral(name, { value: RUNTIME })
  if (t.isImportDeclaration(node) && isRuntime(node.source)) node.source = t.stringLiteral(runtime.import)
  if (
    t.isCallExpression(node) &&
    t.isIdentifier(node.callee, { name: 'require' }) &&
    isRuntime(node.arguments[0])
  )
    node.arguments[0] = t.stringLiteral(runtime.require)
}

const UNWRAPPED = template.expression(
  'IMPORT.then((loaded) => typeof loaded.default === "object" && loaded.default && "__esModule" in loaded.default ? loaded.default : loaded)',
)

/** Has each `import()` of a compiled ES module give that module's exports, as it does under tsx. */
export function unwrapDynamicImports(program: t.Program): void {
  const imports: t.Node[] = []
  t.traverseFast(
    program,
    (node) => void (t.isCallExpression(node) && t.isImport(node.callee) && imports.push(node)),
  )
  for (const node of imports) {
    const { callee, arguments: args } = UNWRAPPED({ IMPORT: t.identifier('placeholder') }) as t.CallExpression
    ;(callee as t.MemberExpression).object = { ...node, extra: undefined } as t.Expression
    Object.assign(node, { callee, arguments: args })
  }
}

/** Babel would move the imports that it has added to the top on leaving `Program`, where we stop before that. */
export function hoistGeneratedImports({ body }: t.Program): void {
  const isAdded = (statement: t.Statement): number => Number('_blockHoist' in statement)
  body.sort((a, b) => isAdded(b) - isAdded(a))
}
