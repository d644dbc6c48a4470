import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { type DecoratorName, RUNTIME_IMPORTS } from '../names'
import { unwrap } from '../syntax/nodes'
import { type Binding, type Imported, ImportResolver, rootOf } from './bindings'
import type { IsSource } from './sources'

/** One of our decorators, where it stands. */
export interface Use {
  name: DecoratorName
  node: t.Decorator
  args: t.CallExpression['arguments']
}

/** All that a file holds of ours. */
export interface Found {
  /** Every class, each after the classes inside it. */
  classes: NodePath<t.Class>[]
  /** Our decorators, by the node that they stand on. */
  uses: Map<t.Node, Use[]>
  /** The variables that hold a decorator or its module. */
  imports: Map<Binding, Imported>
  /** The references to those variables that go away with the decorators. */
  consumed: Set<t.Node>
  /** Whether the file is the plugin's output, or has the runtime bundled into it. */
  isCompiled: boolean
}

/** Finds our decorators by what their names are bound to. */
export function findDecorators(program: NodePath<t.Program>, isSource: IsSource): Found {
  const resolver = new ImportResolver(isSource)
  const found: Found = {
    classes: [],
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

  program.traverse({
    Class: {
      exit(path) {
        found.classes.push(path)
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
      found.isCompiled ||= node.name === RUNTIME_IMPORTS.weave
    },
  })
  return found
}
