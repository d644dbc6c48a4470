import type { NodePath } from '@babel/core'
import { addNamed } from '@babel/helper-module-imports'
import template from '@babel/template'
import * as t from '@babel/types'
import type { Found } from '../find/decorators'
import { isCommonJs } from '../find/module-kind'
import { mockAround } from '../find/off-limits'
import { LIBRARY, type Linking, type PartName, RUNTIME, RUNTIME_IMPORTS, type RuntimeExport } from '../names'

/** What all the generated code of one file has in common. */
export interface Emitter {
  /** A reference to an export of the runtime, for code at `path`. It is imported on first use. */
  runtime(name: keyof typeof RUNTIME_IMPORTS, path: NodePath): t.Expression
  /** `(linkSecrets(), value)`. A bundler drops an import that is there for its effect alone, but not a call. */
  afterLinking(parts: PartName[], value: t.Expression, path: NodePath): t.Expression
  /** A name that nothing else in the file has. */
  uniqueName(hint: string): string
  /** A name that the program does not use, and the same one each time: for variables local to generated code. */
  localName(hint: string): string
  /** Whether bodies run in contexts of their own. */
  callTree: boolean
  /** Whether the file's sites link their own parts. One config that is out of sight makes them link all. */
  linksByUse: boolean
  /** The name of the library that the file belongs to, if it is built as one. */
  library: string | undefined
  /** Whether another compiler takes the output, with its types and decorators. */
  isPrePass: boolean
  /** Whether a plain function may run outside strict mode. */
  mayBeSloppy: boolean
  /** The returned expressions whose value the program keeps elsewhere too. */
  held: Set<t.Node>
  /** The variables to declare at the top of the file, for the sites that are made by their first call. */
  sharedSites: string[]
  /** By the function that makes a callback: the variable in which it keeps its call's frame for that callback. */
  makers: Map<t.Node, string>
  /** Work for after every plugin has entered `Program`. */
  postponed: (() => void)[]
}

const requireExport = template.expression('require(SOURCE).NAME')

/** Makes the emitter of one file. */
export function createEmitter(
  program: NodePath<t.Program>,
  filename: string | null | undefined,
  { held, labels }: Found,
  {
    callTree,
    linksByUse,
    library,
    isPrePass,
    linking,
  }: Pick<Emitter, 'callTree' | 'linksByUse' | 'library' | 'isPrePass'> & { linking: Linking },
): Emitter {
  const { scope } = program
  const usesRequire = isCommonJs(program, filename ?? '')
  const variables = new Map<string, string>()
  const locals = new Map<string, string>()
  const taken = new Set<string>()
  const counts = new Map<string, number>()

  // Babel's `generateUid` drops a hint's digits and counts up from 1 each time: quadratic for `m1`, `m2`, …
  function uniqueName(hint: string): string {
    const base = `_${hint.replace(/[^\w$]/g, '') || 'ref'}`
    for (let count = counts.get(base) ?? 1; ; count++) {
      const name = count > 1 ? `${base}${count}` : base
      if (taken.has(name) || scope.hasReference(name) || scope.hasGlobal(name) || scope.hasUid(name)) continue
      counts.set(base, count)
      taken.add(name)
      return name
    }
  }

  const required = (name: string, source: string): t.Expression =>
    requireExport({ SOURCE: t.stringLiteral(source), NAME: t.identifier(name) })

  function addImport(name: string, source: string): string {
    const nameHint = name.replace(/^__|Lean/g, '')
    if (!usesRequire) return addNamed(program, name, source, { nameHint }).name
    const local = uniqueName(nameHint)
    program.node.body.unshift(
      t.variableDeclaration('var', [t.variableDeclarator(t.identifier(local), required(name, source))]),
    )
    return local
  }

  function imported(name: string, source: string, path: NodePath): t.Expression {
    // Jest runs a mock's factory ahead of the file's imports, and refuses one that refers to them.
    if (mockAround(path) === 'jest') return required(name, source)
    const key = `${name} ${source}`
    if (!variables.has(key)) variables.set(key, addImport(name, source))
    return t.identifier(variables.get(key)!)
  }

  function runtime(key: keyof typeof RUNTIME_IMPORTS, path: NodePath): t.Expression {
    const { name, entry, leanName = name }: RuntimeExport = RUNTIME_IMPORTS[key]
    if (linking === 'library') return imported(name, LIBRARY, path)
    if (key.startsWith('weave') && !linksByUse) return imported(name, RUNTIME, path)
    return linking === 'by entry' ? imported(name, entry, path) : imported(leanName, RUNTIME, path)
  }

  return {
    uniqueName,
    callTree,
    linksByUse,
    library,
    isPrePass,
    mayBeSloppy: usesRequire,
    held,
    sharedSites: [],
    makers: new Map(),
    postponed: [],
    runtime,
    afterLinking(parts, value, path) {
      const links = parts.map((part) => t.callExpression(runtime(part, path), []))
      return links.length > 0 ? t.sequenceExpression([...links, value]) : value
    },
    localName(hint) {
      // Babel's scope does not know the labels inside functions.
      while (!locals.has(hint) || labels.has(locals.get(hint)!)) locals.set(hint, scope.generateUid(hint))
      return locals.get(hint)!
    },
  }
}
