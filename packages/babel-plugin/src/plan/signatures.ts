// Where TypeScript names a function's parameters, beside the function itself: overloads, tuple labels, a field's type.
import * as t from '@babel/types'
import { type Field, keyName, type Method } from '../syntax/nodes'

/** Anything that has a list of parameters. */
export type Signature =
  t.Function | t.TSDeclareMethod | t.TSDeclareFunction | t.TSFunctionType | t.TSCallSignatureDeclaration

/** What the type aliases of a file stand for. */
export type Aliases = Map<string, t.TSType>

/** One label of a tuple. */
export interface Label {
  name: string
  position: number
  /** Whether it may stand at any later position too. */
  isRest: boolean
}

/** Babel 8 has `params` where Babel 7 has `parameters`. */
export const paramsOf = (signature: Signature): t.Node[] =>
  'params' in signature ? signature.params : signature.parameters

const declarationOf = (statement: t.Node): t.Node | null | undefined =>
  t.isExportNamedDeclaration(statement) || t.isExportDefaultDeclaration(statement)
    ? statement.declaration
    : statement

/** Finds the aliases at the top of a file. */
export function findAliases({ body }: t.Program): Aliases {
  const aliases = body.map(declarationOf).filter((node) => t.isTSTypeAliasDeclaration(node))
  return new Map(aliases.map(({ id, typeAnnotation }) => [id.name, typeAnnotation]))
}

/** The signatures of a method's or a function's overloads, which stand right before it. */
function overloadsBefore(list: t.Node[], index: number): Signature[] {
  const overloads: Signature[] = []
  for (let at = index - 1; at >= 0; at--) {
    const node = declarationOf(list[at])
    if (!t.isTSDeclareMethod(node) && !t.isTSDeclareFunction(node)) break
    overloads.push(node)
  }
  return overloads.reverse()
}

/** Those of a method. */
export const overloadsOf = (method: Method, { body: { body } }: t.Class): Signature[] =>
  overloadsBefore(body, body.indexOf(method)).filter(
    (overload) => keyName(overload as Method) === keyName(method),
  )

/** Those of the function that one of some statements declares. */
export const functionOverloads = (
  fn: t.FunctionDeclaration,
  body: t.Node[],
  statement: t.Node,
): Signature[] =>
  overloadsBefore(body, body.indexOf(statement)).filter(
    (overload) => (overload as t.TSDeclareFunction).id?.name === fn.id?.name,
  )

/** The types that a type may be, through unions, `readonly` and aliases. */
function alternatives(type: t.Node | null | undefined, aliases: Aliases, seen = new Set<t.Node>()): t.Node[] {
  if (!type || seen.has(type)) return []
  seen.add(type)
  const inside = (inner: t.Node | undefined): t.Node[] => alternatives(inner, aliases, seen)
  if (t.isTSUnionType(type) || t.isTSIntersectionType(type)) return type.types.flatMap(inside)
  if (t.isTSTypeAnnotation(type) || t.isTSParenthesizedType(type) || t.isTSTypeOperator(type))
    return inside(type.typeAnnotation)
  return t.isTSTypeReference(type) && t.isIdentifier(type.typeName)
    ? inside(aliases.get(type.typeName.name))
    : [type]
}

/** The labels of the tuples that a parameter's type may be. */
export function tupleLabels(param: t.Node, aliases: Aliases): Label[] {
  if (t.isTSParameterProperty(param)) return tupleLabels(param.parameter, aliases)
  if (t.isAssignmentPattern(param)) return tupleLabels(param.left, aliases)
  return alternatives((param as t.Identifier).typeAnnotation, aliases).flatMap((type) => {
    let restAt = Infinity
    return (t.isTSTupleType(type) ? type.elementTypes : []).flatMap((element, index): Label[] => {
      if (t.isTSRestType(element)) restAt = Math.min(restAt, index)
      const member: t.Node = t.isTSRestType(element) ? element.typeAnnotation : element
      return t.isTSNamedTupleMember(member)
        ? [{ name: member.label.name, position: Math.min(index, restAt), isRest: index >= restAt }]
        : []
    })
  })
}

/** The signatures in the type of a field or a variable. */
export const declaredSignatures = ({ typeAnnotation }: Field | t.Identifier, aliases: Aliases): Signature[] =>
  alternatives(typeAnnotation, aliases)
    .flatMap((type): t.Node[] => (t.isTSTypeLiteral(type) ? type.members : [type]))
    .filter((type) => t.isTSFunctionType(type) || t.isTSCallSignatureDeclaration(type))
