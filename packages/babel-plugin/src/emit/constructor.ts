import template from '@babel/template'
import * as t from '@babel/types'
import { constructorOf } from '../syntax/nodes'
import type { Emitter } from './emitter'

const CONSTRUCT = template.statement('SITE.isIdle || SITE.enter(void 0, arguments);')
const CALL_SUPER = template.statement('super(...arguments);', { allowSuperOutsideMethod: true })

/** Logs the construct line as the constructor begins, and adds a constructor to a class that has none. */
export function emitConstructor(node: t.Class, site: string, emitter: Emitter): void {
  const own = constructorOf(node)
  if (own) return void own.body.body.unshift(CONSTRUCT({ SITE: site }))

  const body = [CONSTRUCT({ SITE: site }), ...(node.superClass ? [CALL_SUPER()] : [])]
  const members = node.body
  const add = (): void =>
    void members.body.unshift(
      t.classMethod('constructor', t.identifier('constructor'), [], t.blockStatement(body)),
    )
  // A metadata plugin would record this constructor's empty parameter list over the inherited one, and so
  // break dependency injection. It looks as it enters `Program`, and only at classes with decorators.
  if (node.decorators) emitter.postponed.push(add)
  else add()
}
