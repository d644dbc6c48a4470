import type { NodePath } from '@babel/core'
import template from '@babel/template'
import * as t from '@babel/types'
import { constructorOf } from '../syntax/nodes'
import type { Emitter } from './emitter'
import { ifSet } from './guards'

// As in a method, the `try` is for a constructor that finds no site.
const CONSTRUCT = template.statement(
  'try { if (SITE) SITE.skips(new.target) || SITE.enter(new.target, arguments); } catch {}',
  { allowNewTargetOutsideFunction: true } as object,
)
const CALL_SUPER = template.statement('super(...arguments);', { allowSuperOutsideMethod: true })

/**
 * The key `constructor`, spelled with an escape. A container that reads a class's source, as Awilix does, then finds no
 * constructor and asks the parent, as it did before. A compiler after the pre-pass would spell it out again.
 */
const unreadKey = (): t.StringLiteral => ({
  ...t.stringLiteral('constructor'),
  extra: { raw: "'\\x63onstructor'", rawValue: 'constructor' },
})

/** Logs the construct line as the constructor begins, and adds a constructor to a class that has none. */
export function emitConstructor(path: NodePath<t.Class>, site: string, emitter: Emitter): void {
  const { node } = path
  const own = constructorOf(node)
  if (own) return void own.body.body.unshift(CONSTRUCT({ SITE: site }))

  const body = [CONSTRUCT({ SITE: site }), ...(node.superClass ? [CALL_SUPER()] : [])]
  const key = node.superClass && !emitter.isPrePass ? unreadKey() : t.identifier('constructor')
  const members = node.body
  const constructor = t.classMethod('constructor', key, [], t.blockStatement(body))
  if (t.isStringLiteral(key))
    t.addComment(constructor, 'leading', ' Escaped, so that injectors ask the parent for its parameters. ')
  const add = (): void => void members.body.unshift(constructor)
  if (!node.decorators) return add()

  // Metadata for this constructor's empty parameter list would hide the inherited one, and so break dependency
  // injection. Babel's plugin for it looks as it enters `Program`. A later compiler's record has to be undone.
  if (!emitter.isPrePass) return void emitter.postponed.push(add)
  const target = t.identifier(emitter.localName('class'))
  const undo = ifSet(site, t.callExpression(emitter.runtime('weaveInherited', path), [target]))
  node.decorators.push(t.decorator(t.arrowFunctionExpression([t.cloneNode(target)], undo)))
  add()
}
