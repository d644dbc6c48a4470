import type { NodePath } from '@babel/core'
import template from '@babel/template'
import * as t from '@babel/types'
import { constructorOf } from '../syntax/nodes'
import type { Emitter } from './emitter'

const CONSTRUCT = template.statement('SITE.skips() || SITE.enter(new.target, arguments);', {
  allowNewTargetOutsideFunction: true,
} as object)
const CALL_SUPER = template.statement('super(...arguments);', { allowSuperOutsideMethod: true })

/** Logs the construct line as the constructor begins, and adds a constructor to a class that has none. */
export function emitConstructor(path: NodePath<t.Class>, site: string, emitter: Emitter): void {
  const { node } = path
  const own = constructorOf(node)
  if (own) return void own.body.body.unshift(CONSTRUCT({ SITE: site }))

  const body = [CONSTRUCT({ SITE: site }), ...(node.superClass ? [CALL_SUPER()] : [])]
  // A container that reads a class's source, as Awilix does, takes this key for no constructor and asks the parent.
  const key = node.superClass ? t.stringLiteral('constructor') : t.identifier('constructor')
  const members = node.body
  const add = (): void =>
    void members.body.unshift(t.classMethod('constructor', key, [], t.blockStatement(body)))
  if (!node.decorators) return add()

  // Metadata for this constructor's empty parameter list would hide the inherited one, and so break dependency
  // injection. Babel's plugin for it looks as it enters `Program`. A later compiler's record has to be undone.
  if (!emitter.isPrePass) return void emitter.postponed.push(add)
  node.decorators.push(t.decorator(emitter.runtime('weaveInherited', path)))
  add()
}
