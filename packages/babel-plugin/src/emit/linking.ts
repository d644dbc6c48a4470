// Has a file's `setConfig` link no more than its config needs, and takes its other imports from the smallest entries.
import type { NodePath } from '@babel/core'
import * as t from '@babel/types'
import type { SourceFile } from '../find/file'
import { callOf, type RuntimeImport } from '../find/runtime-imports'
import { CORE, partEntry, RUNTIME } from '../names'
import { listsLibraries, partsOfGlobalConfig } from '../plan/parts'
import type { Emitter } from './emitter'
import { placed } from './naming'

/** Where these exports come from by themselves. Without tree shaking, `logweave` would bring every part. */
const HOMES = new Map([
  ['resetConfig', CORE],
  ['currentFields', partEntry('trees')],
  ['ClassLoggerFormatterService', partEntry('formatters')],
])

/** Moves a variable out of its import or `require`, and has it take an export of another module. */
function move({ binding: { path, identifier } }: RuntimeImport, name: string, source: string): void {
  const local = t.identifier(identifier.name)
  if (path.isImportSpecifier()) {
    const declaration = path.parentPath as NodePath<t.ImportDeclaration>
    path.node.imported = t.identifier(name)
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
  const pattern = t.objectPattern([
    t.objectProperty(t.identifier(name), identifier, false, name === local.name),
  ])
  if (id.properties.length === 1) return void Object.assign(path.node, { id: pattern, init: loaded })
  if (id.properties.some((each) => t.isRestElement(each))) return
  id.properties = id.properties.filter((each) => (each as t.ObjectProperty).value !== identifier)
  path.insertBefore(t.variableDeclarator(pattern, loaded))
}

/**
 * Makes `setConfig((linkSecrets(), { redact }))` of each call whose config is in sight, with a `setConfig` that links
 * nothing. An import that is left unused goes with the decorators'.
 */
export function linkConfigs(file: SourceFile, emitter: Emitter): void {
  const { runtimeImports, found } = file
  for (const { binding } of runtimeImports.filter(({ name }) => name === 'setConfig')) {
    found.imports.set(binding, { source: RUNTIME })
    for (const reference of binding.referencePaths) {
      const parts = partsOfGlobalConfig(reference, file)
      const call = callOf(reference)!
      if (call && listsLibraries(call))
        call.arguments[0] = emitter.afterLinking(['libraries'], call.arguments[0] as t.Expression, reference)
      if (!parts) continue
      // That one checks its config without being linked.
      const setConfig = emitter.runtime(
        parts.includes('checks') ? 'setCheckedConfig' : 'setConfig',
        reference,
      )
      const linked = parts.filter((part) => part !== 'checks')
      call.callee = placed(setConfig, call.callee)
      call.arguments[0] = emitter.afterLinking(linked, call.arguments[0] as t.Expression, reference)
      found.consumed.add(reference.node)
    }
  }
}

/** Moves the other imports. Under `strip`, `setConfig` too, which then only keeps the config for code that still logs. */
export function moveImports(imports: RuntimeImport[], isStripped: boolean): void {
  for (const imported of imports) {
    const { name } = imported
    if (isStripped && name === 'setConfig') move(imported, 'setStrippedConfig', partEntry('checks'))
    else if (HOMES.has(name)) move(imported, name, HOMES.get(name)!)
  }
}
