// Under `lean` and `strip`: takes `setConfig` and the like from the entries that link no more than is needed.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import type { Found } from '../find/decorators'
import { callOf, type RuntimeImport } from '../find/runtime-imports'
import { CORE, partEntry, RUNTIME } from '../names'
import { partsOfConfig } from '../plan/parts'
import type { Emitter } from './emitter'
import { placed } from './naming'

/** Where these exports come from by themselves. Without tree shaking, `logweave` would bring every part. */
const HOMES = new Map([
  ['resetConfig', CORE],
  ['currentFields', partEntry('trees')],
  ['ClassLoggerFormatterService', partEntry('formatters')],
])

/** Moves a name out of its import or `require`, into one of another module. */
function move({ name, binding: { path, identifier } }: RuntimeImport, source: string): void {
  const local = t.identifier(identifier.name)
  if (path.isImportSpecifier()) {
    const declaration = path.parentPath as NodePath<t.ImportDeclaration>
    if (declaration.node.specifiers.length === 1)
      return void (declaration.node.source = t.stringLiteral(source))
    path.remove()
    declaration.insertBefore(
      t.importDeclaration([t.importSpecifier(local, t.identifier(name))], t.stringLiteral(source)),
    )
    return
  }
  const { id, init } = path.node as t.VariableDeclarator & { id: t.ObjectPattern; init: t.CallExpression }
  const loaded = t.callExpression(t.cloneNode(init.callee), [t.stringLiteral(source)])
  if (id.properties.length === 1) return void Object.assign(path.node, { init: loaded })
  if (id.properties.some((each) => t.isRestElement(each))) return
  const own = id.properties.filter((each) => (each as t.ObjectProperty).value === identifier)
  id.properties = id.properties.filter((each) => !own.includes(each))
  path.insertBefore(t.variableDeclarator(t.objectPattern(own), loaded))
}

/** `setConfig((linkSecrets(), { redact }))`, with the `setConfig` that links nothing. Gives whether it could. */
function linkByKeys(reference: NodePath, emitter: Emitter): boolean {
  const call = callOf(reference)
  const parts = call && partsOfConfig(call.arguments[0])
  if (!parts) return false
  // That one checks its config without being linked.
  const source = parts.includes('checks') ? partEntry('checks') : CORE
  const linked = parts.filter((part) => part !== 'checks')
  call.callee = placed(emitter.imported('setConfig', source, reference), call.callee)
  call.arguments[0] = emitter.linking(linked, call.arguments[0] as t.Expression, reference)
  return true
}

/** Rewrites each call of `setConfig` whose config is in sight. An import that is left unused goes with the decorators'. */
export function linkConfigs(imports: RuntimeImport[], found: Found, emitter: Emitter): void {
  for (const { binding } of imports.filter(({ name }) => name === 'setConfig')) {
    for (const reference of binding.referencePaths)
      if (linkByKeys(reference, emitter)) found.consumed.add(reference.node)
    found.imports.set(binding, { source: RUNTIME })
  }
}

/** Moves the other imports. Under `strip`, `setConfig` too, which then only keeps the config for code that still logs. */
export function moveImports(imports: RuntimeImport[], isStripped: boolean): void {
  for (const imported of imports) {
    const home = isStripped && imported.name === 'setConfig' ? partEntry('checks') : HOMES.get(imported.name)
    if (home) move(imported, home)
  }
}

/** A program that has the default formatter's class may replace its methods, which only the part `formatters` calls. */
export function linkFormatterClass(
  program: NodePath<t.Program>,
  imports: RuntimeImport[],
  emitter: Emitter,
): void {
  if (!imports.some(({ name }) => name === 'ClassLoggerFormatterService')) return
  const link = t.expressionStatement(emitter.link('formatters', program))
  const { body } = program.node
  // Behind the import or `require` that has just been added for it.
  const first = body.findIndex((statement) => !!statement.loc && !t.isImportDeclaration(statement))
  body.splice(first < 0 ? body.length : first, 0, link)
}
