// Another plugin's transformer, such as that of @nestjs/swagger, walks the woven file and asks the checker about its
// nodes. Woven code has lost its inferred types, so each question is put about the original's node instead.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type * as ts from 'typescript'
import type { Woven } from '../weave'
import type { Ts } from './load'

/** The nodes that start at a position, innermost last. */
function nodesAt(typescript: Ts, file: ts.SourceFile, position: number): ts.Node[] {
  const found: ts.Node[] = []
  function search(node: ts.Node): void {
    if (position < node.pos || position >= node.end) return
    if (node.getStart(file) === position) found.push(node)
    typescript.forEachChild(node, search)
  }
  typescript.forEachChild(file, search)
  return found
}

/** Makes the function that gives a woven node's original, and anything else as it is. */
function createLookUp(
  typescript: Ts,
  wovenFile: ts.SourceFile,
  original: ts.SourceFile,
  { map }: Woven,
): (value: unknown) => unknown {
  const trace = new TraceMap(map)
  const depthOf = (node: ts.Node): number =>
    node.parent?.kind === node.kind && node.parent.getStart() === node.getStart()
      ? depthOf(node.parent) + 1
      : 0

  function find(node: ts.Node): ts.Node | undefined {
    // A declaration starts at its first decorator, which may have been ours. Its name has not moved.
    const { name } = node as ts.NamedDeclaration
    const byName = name && !typescript.isExpression(node) && find(name)?.parent
    if (byName && byName.kind === node.kind) return byName
    const at = wovenFile.getLineAndCharacterOfPosition(node.getStart(wovenFile))
    const { line, column } = originalPositionFor(trace, { line: at.line + 1, column: at.character })
    if (line === null) return undefined
    const candidates = nodesAt(typescript, original, original.getPositionOfLineAndCharacter(line - 1, column))
    return candidates.filter(({ kind }) => kind === node.kind)[depthOf(node)]
  }

  return (value) => {
    const given = value as Partial<ts.Node> | undefined
    const isNode = typeof given?.kind === 'number' && !!given.getSourceFile
    const node = isNode ? typescript.getParseTreeNode(value as ts.Node) : undefined
    if (node === wovenFile) return original
    return (node?.getSourceFile() === wovenFile && find(node)) || value
  }
}

/** Runs `work` while a program's checker takes nodes of the woven file. */
export function withCheckerFor<Result>(
  typescript: Ts,
  program: ts.Program,
  [wovenFile, original]: [woven: ts.SourceFile, original: ts.SourceFile],
  woven: Woven,
  work: () => Result,
): Result {
  const checker = program.getTypeChecker()
  const lookUp = createLookUp(typescript, wovenFile, original, woven)
  // In place, since a transformer may have taken the checker long before.
  const methods = Object.entries(checker).filter(([, method]) => typeof method === 'function') as [
    string,
    Function,
  ][]
  for (const [name, method] of methods)
    Reflect.set(checker, name, (...args: unknown[]) => method.apply(checker, args.map(lookUp)))
  try {
    return work()
  } finally {
    Object.assign(checker, Object.fromEntries(methods))
  }
}
