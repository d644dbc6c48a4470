import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { type DecoratorName, isWeave } from '../names'
import { isTransparent, unwrap } from '../syntax/nodes'
import { type Binding, type Imported, ImportResolver, rootOf } from './bindings'
import { heldOutcomes } from './held'
import type { IsSource } from './sources'

/** One of our decorators, where it stands. */
export interface Use {
  name: DecoratorName
  /** The decorator, or the call of `logged`. */
  node: t.Decorator | t.CallExpression
  /** For `logged`, those after the function. */
  args: t.CallExpression['arguments']
}

/** A call of `logged`, or a function, which `auto` may take. */
export interface FoundFunction {
  path: NodePath
  use?: Use
}

/** All that a file holds of ours. */
export interface Found {
  /** Every class, each after the classes inside it. */
  classes: NodePath<t.Class>[]
  /** The classes and functions that may be logged, each after those inside it. */
  targets: (NodePath<t.Class> | FoundFunction)[]
  /** The calls of `logged`. */
  calls: Use[]
  /** The returned expressions whose value the program keeps elsewhere too. */
  held: Set<t.Node>
  labels: Set<string>
  /** Our decorators, by the node that they stand on. */
  uses: Map<t.Node, Use[]>
  /** The variables that hold a decorator or its module. */
  imports: Map<Binding, Imported>
  /** The references to those variables that go away with the decorators. */
  consumed: Set<t.Node>
  /** Whether the file is the plugin's output, or has the runtime bundled into it. */
  isCompiled: boolean
}

/** The statement that declares a function, or that gives it to a `const`. */
export function statementOf(fn: NodePath): NodePath | undefined {
  let path = fn
  if (!path.isFunctionDeclaration()) {
    while (isTransparent(path.parent)) path = path.parentPath!
    if (!t.isVariableDeclarator(path.parent) || !t.isIdentifier(path.parent.id)) return undefined
    path = path.parentPath!.parentPath!
    if (!t.isVariableDeclaration(path.node, { kind: 'const' })) return undefined
  }
  return t.isExportDeclaration(path.parent) ? path.parentPath! : path
}

/** Whether a function is one of those that `functions: true` takes. */
export const isAtTop = (fn: NodePath): boolean => t.isProgram(statementOf(fn)?.parent)

/** Finds our decorators by what their names are bound to. `seeksAll` makes a target of every function. */
export function findDecorators(program: NodePath<t.Program>, isSource: IsSource, seeksAll: boolean): Found {
  const resolver = new ImportResolver(isSource)
  const found: Found = {
    classes: [],
    targets: [],
    calls: [],
    held: new Set(),
    labels: new Set(),
    uses: new Map(),
    imports: new Map(),
    consumed: new Set(),
    isCompiled: false,
  }

  // Decorators are read off their targets, since Babel's traversal does not reach those on parameters.
  function readDecorators(target: t.Node, scope: NodePath['scope']): void {
    for (const node of (target as t.ClassMethod).decorators ?? []) {
      const expression = unwrap(node.expression)
      const call = t.isCallExpression(expression) ? expression : undefined
      const callee = call?.callee ?? expression
      const name = resolver.expression(callee, scope)?.name
      if (!name) continue
      found.consumed.add(rootOf(callee))
      found.uses.set(target, [...(found.uses.get(target) ?? []), { name, node, args: call?.arguments ?? [] }])
    }
  }

  function readMember(member: t.Node, scope: NodePath['scope']): void {
    readDecorators(member, scope)
    for (const param of (member as t.ClassMethod).params ?? []) {
      readDecorators(param, scope)
      if (t.isAssignmentPattern(param)) readDecorators(param.left, scope)
    }
  }

  function readImports({ node, scope }: NodePath): void {
    for (const name of Object.keys(
      t.getBindingIdentifiers(t.isTSImportEqualsDeclaration(node) ? node.id : node),
    )) {
      const binding = scope.getBinding(name)
      const imported = binding && resolver.binding(binding)
      if (imported) found.imports.set(binding, imported)
    }
  }

  function readCall(path: NodePath<t.CallExpression>): void {
    const { node, scope } = path
    if (resolver.expression(node.callee, scope)?.name !== 'logged') return
    const use: Use = { name: 'logged', node, args: node.arguments.slice(1) }
    found.consumed.add(rootOf(node.callee))
    found.calls.push(use)
    found.targets.push({ path, use })
  }

  function readReturned(returned: t.Node | null | undefined, scope: NodePath['scope']): void {
    if (returned) for (const outcome of heldOutcomes(returned, scope)) found.held.add(outcome)
  }

  program.traverse({
    CallExpression: { exit: readCall },
    Function: {
      exit(path) {
        if (t.isExpression(path.node.body)) readReturned(path.node.body, path.scope)
        if (seeksAll || isAtTop(path)) found.targets.push({ path })
      },
    },
    ReturnStatement: ({ node, scope }) => readReturned(node.argument, scope),
    LabeledStatement: ({ node }) => void found.labels.add(node.label.name),
    Class: {
      exit(path) {
        found.classes.push(path)
        found.targets.push(path)
        readDecorators(path.node, path.parentPath.scope)
        for (const member of path.node.body.body) readMember(member, path.scope)
      },
    },
    ObjectExpression({ node, scope }) {
      for (const property of node.properties) readMember(property, scope)
    },
    ImportDeclaration: readImports,
    TSImportEqualsDeclaration: readImports,
    VariableDeclarator: readImports,
    Identifier({ node }) {
      found.isCompiled ||= isWeave(node.name)
    },
  })
  return found
}
