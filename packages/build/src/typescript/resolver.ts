// For each `a.b`, TypeScript's emit asks whether it is a const enum's member, and whether it uses an import. Either
// answer infers the type of `a`, so the second program would check most of each woven file: a tenth of a whole build.
import type * as ts from 'typescript'
import type { Ts } from './load'

/** `const enum`, or `const` before a comment. */
const MAY_HAVE_CONST_ENUM = /\bconst\s*(?:enum\b|\/)/

/** The names of the members of every enum that may be const. */
function constantNames(typescript: Ts, program: ts.Program): Set<string> {
  const names = new Set<string>()
  function search(node: ts.Node): void {
    if (!typescript.isEnumMember(node)) return typescript.forEachChild(node, search)
    const { name } = node
    names.add(((typescript.isComputedPropertyName(name) ? name.expression : name) as ts.Identifier).text)
  }
  for (const file of program.getSourceFiles()) if (MAY_HAVE_CONST_ENUM.test(file.text)) search(file)
  return names
}

/** Has a program's emit skip those questions where the names alone give the answer. */
export function spareInference(typescript: Ts, program: ts.Program): void {
  const checker = program.getTypeChecker() as ts.TypeChecker & { getEmitResolver(...args: unknown[]): any }
  const { getEmitResolver } = checker
  const constants = constantNames(typescript, program)

  const isNoConstant = (node: ts.Node): boolean =>
    typescript.isPropertyAccessExpression(node) && !constants.has(node.name.text)
  function isOnLocal(node: ts.Node): boolean {
    if (!typescript.isPropertyAccessExpression(node) || !typescript.isIdentifier(node.expression))
      return false
    const symbol = checker.getSymbolAtLocation(node.expression)
    return !!symbol && !(symbol.flags & typescript.SymbolFlags.Alias)
  }

  checker.getEmitResolver = (...args) => {
    const resolver = getEmitResolver(...args)
    return {
      ...resolver,
      getConstantValue: (node: ts.Node) => (isNoConstant(node) ? undefined : resolver.getConstantValue(node)),
      markLinkedReferences: (node: ts.Node) => isOnLocal(node) || resolver.markLinkedReferences(node),
    }
  }
}
