// The first pass: all that a file holds of ours.
import type { BabelFile, NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { dirname, relative } from 'node:path'
import { autoOptionsOf, autoTestOf } from '../auto'
import { packageNameAt } from '../library'
import { type Linking, PRE_PASS } from '../names'
import type { Options } from '../options'
import { type Babel, sourceTestFor } from './aliases'
import { findDecorators, type Found } from './decorators'
import { findModuleNames } from './module-names'
import { isRuntimeFile } from './runtime-file'
import { findRuntimeImports, type RuntimeImport } from './runtime-imports'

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
  /** Under the option `library`: its name, if it has one. */
  library: string | undefined
  /** Unless it links every part: its imports of `setConfig` and the like. */
  runtimeImports: RuntimeImport[]
  /** The calls of `setConfig` in which the second pass has found a mistake. */
  wrongConfigs: Set<t.Node>
  found: Found
}

function linkingOf(
  { lean, strip, library }: Options,
  caller: SourceFile['caller'],
  env: string | undefined,
): Linking {
  if (library && strip !== true) return 'library'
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
export function findInFile(babelFile: BabelFile, options: Options, babel: Babel): SourceFile | undefined {
  const { opts, code, path: program } = babelFile
  const root = opts.root ?? opts.cwd ?? '.'
  const label = opts.filename ? relative(root, opts.filename).replaceAll('\\', '/') : undefined
  const isSource = sourceTestFor(babelFile, options.importSources, babel)
  const moduleNames = findModuleNames(program, code, isSource, options)
  const mayBeAuto =
    options.strip !== true && autoTestOf(options.auto, root)(label) && !isRuntimeFile(opts.filename)
  if (moduleNames.length === 0 && !mayBeAuto) return undefined

  const caller: SourceFile['caller'] = opts.caller ?? {}
  const linking = linkingOf(options, caller, opts.envName)
  const folder = opts.filename ? dirname(opts.filename) : root
  const seeksAll = mayBeAuto && autoOptionsOf(options.auto).functions === 'all'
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
    library: options.library === true ? packageNameAt(folder) : options.library || undefined,
    runtimeImports: linking === 'all' ? [] : findRuntimeImports(program),
    wrongConfigs: new Set(),
    found: findDecorators(program, isSource, seeksAll),
  }
}
