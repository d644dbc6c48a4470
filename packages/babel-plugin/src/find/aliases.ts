// Another plugin may rewrite a module's name, as module-resolver does. `importSources` may have it in either form.
import type { BabelFile, transformSync } from '@babel/core'
import * as t from '@babel/types'
import { isDecoratorName } from '../names'
import { createSourceTest, type IsSource } from './sources'

/** As much of the running Babel as is used. */
export interface Babel {
  transformSync: typeof transformSync
}

const REWRITES_NAMES = /resolver|alias|root-import/

/** The same test, which also asks those plugins where a name leads. */
export function sourceTestFor({ opts }: BabelFile, importSources: string[], babel: Babel): IsSource {
  const isSource = createSourceTest(importSources, opts)
  const plugins = opts.plugins?.filter((each) => REWRITES_NAMES.test((each as { key?: string }).key ?? ''))
  if (importSources.length === 0 || !plugins?.length) return isSource

  const { filename, cwd, root } = opts
  const settings = { filename, cwd, root, plugins, configFile: false, babelrc: false, ast: true, code: false }
  const targets = new Map<string, string>()
  function targetOf(name: string): string {
    if (!targets.has(name)) {
      const [first] = babel.transformSync(`import ${JSON.stringify(name)}`, settings)!.ast!.program.body
      targets.set(name, t.isImportDeclaration(first) ? first.source.value : name)
    }
    return targets.get(name)!
  }
  return (name, imported) => isSource(name, imported) || isSource(targetOf(name), imported)
}

/** Whether a decorator's name comes from a module that is not listed, and that an unknown plugin may yet rename. */
export function mayAwaitAlias(file: BabelFile, importSources: string[], babel: Babel): boolean {
  const takesDecorator = (specifier: t.Node): boolean =>
    t.isImportSpecifier(specifier) &&
    t.isIdentifier(specifier.imported) &&
    isDecoratorName(specifier.imported.name)
  if (importSources.length === 0) return false
  const names = file.path.node.body.flatMap((node) =>
    t.isImportDeclaration(node) && node.specifiers.some(takesDecorator) ? [node.source.value] : [],
  )
  if (names.length === 0) return false
  const isSource = sourceTestFor(file, importSources, babel)
  return names.some((name) => !isSource(name))
}
