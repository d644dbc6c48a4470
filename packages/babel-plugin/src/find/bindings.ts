import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import { type DecoratorName, isDecoratorName } from '../names'
import { keyName, stringOf, unwrap } from '../syntax/nodes'
import { isRealRequire, moduleNameOf } from './module-names'
import type { IsSource } from './sources'

type Scope = NodePath['scope']

/** A variable, as Babel's scope knows it. */
export type Binding = NonNullable<ReturnType<Scope['getBinding']>>

/** What an expression stands for: a decorator, or with no `name` a whole module that has the decorators. */
export interface Imported {
  source: string
  name?: DecoratorName
}

/** Follows expressions and variables back to the import that they come from. */
export class ImportResolver {
  private readonly known = new Map<Binding, Imported | undefined>()

  constructor(private readonly isSource: IsSource) {}

  /** What an expression stands for, if it is one of ours. */
  expression(wrapped: t.Node, scope: Scope): Imported | undefined {
    const node = unwrap(wrapped)
    if (t.isIdentifier(node)) {
      const binding = scope.getBinding(node.name)
      return binding && this.binding(binding)
    }
    if (t.isMemberExpression(node)) return this.exportOf(this.expression(node.object, scope), keyName(node))
    const isLoad =
      t.isAwaitExpression(node) ||
      (t.isCallExpression(node) && !t.isImport(node.callee) && isRealRequire(scope))
    return isLoad ? this.module(t.isAwaitExpression(node) ? node.argument : node) : undefined
  }

  /** What a variable stands for, if it is one of ours. */
  binding(binding: Binding): Imported | undefined {
    if (!this.known.has(binding)) {
      // Set first, so that `var a = a` comes to an end.
      this.known.set(binding, undefined)
      this.known.set(binding, this.declaration(binding))
    }
    return this.known.get(binding)
  }

  private declaration({ path, identifier, constant }: Binding): Imported | undefined {
    const { node, parent } = path
    if (t.isImportSpecifier(node)) {
      return this.exportOf(
        this.module(parent),
        t.isIdentifier(node.imported) ? node.imported.name : node.imported.value,
      )
    }
    if (t.isImportDeclaration(parent)) return this.module(parent)
    if (t.isTSImportEqualsDeclaration(node)) return this.module(node)
    if (!t.isVariableDeclarator(node) || !node.init || !constant) return undefined

    const value = this.expression(node.init, path.scope)
    if (t.isObjectPattern(node.id)) {
      const property = node.id.properties.find(
        (each) => t.isObjectProperty(each) && each.value === identifier,
      )
      return property && this.exportOf(value, keyName(property as t.ObjectProperty))
    }
    // `require('logweave').Log` is an import. `const Trace = Log` uses the decorator as a value.
    return t.isIdentifier(node.id) && !t.isIdentifier(rootOf(node.init)) ? value : undefined
  }

  private exportOf(module: Imported | undefined, name: string | undefined): Imported | undefined {
    const isOurs = module && !module.name && isDecoratorName(name) && this.isSource(module.source, name)
    return isOurs ? { source: module.source, name } : undefined
  }

  private module(node: t.Node): Imported | undefined {
    const source = stringOf(moduleNameOf(node))
    return source !== undefined && this.isSource(source) ? { source } : undefined
  }
}

/** The `a` of `a.b.c`. */
export function rootOf(expression: t.Node): t.Node {
  const node = unwrap(expression)
  return t.isMemberExpression(node) ? rootOf(node.object) : node
}
