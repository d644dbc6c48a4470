// The first pass: all that a file holds of ours.
import type { BabelFile, NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { relative } from 'node:path'
import type { IsAuto } from '../auto'
import { type Linking, PRE_PASS } from '../names'
import type { Options } from '../options'
import { findDecorators, type Found } from './decorators'
import { findModuleNames } from './module-names'
import { isRuntimeFile } from './runtime-file'
import { findRuntimeImports, type RuntimeImport } from './runtime-imports'
import { createSourceTest } from './sources'

/** A file, and what was found in it. */
export interface SourceFile {
  program: NodePath<t.Program>
  babelFile: BabelFile
  options: Options
  /** As events name it: from the Babel root, with forward slashes. */
  label: string | undefined
  /** The tool that runs Babel. */
  caller: { name?: string; scriptsAreGlobal?: boolean; mocksModules?: boolean; servesModules?: boolean }
  isPrePass: boolean
  /** Where it names a module that the decorators come from. */
  moduleNames: t.Node[]
  /** Whether the globs of `auto` take it. */
  mayBeAuto: boolean
  linking: Linking
  /** Unless it links every part: its imports of `setConfig` and the like. */
  runtimeImports: RuntimeImport[]
  /** The calls of `setConfig` in which the second pass has found a mistake. */
  wrongConfigs: Set<t.Node>
  found: Found
}

function linkingOf({ lean, strip }: Options, caller: SourceFile['caller'], env: string | undefined): Linking {
  // A mock of `logweave` has the exports that a program imports, and none of the others. The pre-pass knows its hosts.
  if (caller.mocksModules || caller.name === 'babel-jest' || (env === 'test' && caller.name !== PRE_PASS))
    return 'all'
  if (strip === true) return 'by entry'
  if (lean === false) return 'all'
  // Vite's dev server would reload the page for each entry that it comes upon.
  const isServed = caller.servesModules || (caller.name === '@rolldown/plugin-babel' && env === 'development')
  return lean && !isServed ? 'by entry' : 'by name'
}

/** Gives nothing for a file that is none of our business. */
export function findInFile(
  program: NodePath<t.Program>,
  babelFile: BabelFile,
  options: Options,
  isAuto: IsAuto,
): SourceFile | undefined {
  const { opts, code } = babelFile
  const label = opts.filename
    ? relative(opts.root ?? opts.cwd ?? '.', opts.filename).replaceAll('\\', '/')
    : undefined
  const isSource = createSourceTest(options.importSources, opts)
  const moduleNames = findModuleNames(program, code, isSource, options)
  const mayBeAuto = options.strip !== true && isAuto(label) && !isRuntimeFile(opts.filename)
  if (moduleNames.length === 0 && !mayBeAuto) return undefined

  const caller: SourceFile['caller'] = opts.caller ?? {}
  const linking = linkingOf(options, caller, opts.envName)
  const seeksAll = mayBeAuto && typeof options.auto === 'object' && options.auto.functions === 'all'
  return {
    program,
    babelFile,
    options,
    label,
    caller,
    isPrePass: caller.name === PRE_PASS,
    moduleNames,
    mayBeAuto,
    linking,
    runtimeImports: linking === 'all' ? [] : findRuntimeImports(program),
    wrongConfigs: new Set(),
    found: findDecorators(program, isSource, seeksAll),
  }
}
