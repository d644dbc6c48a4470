// The first pass: all that a file holds of ours.
import type { BabelFile, NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { relative } from 'node:path'
import type { IsAuto } from '../auto'
import { PRE_PASS } from '../names'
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
  caller: { name?: string; scriptsAreGlobal?: boolean; mocksModules?: boolean }
  isPrePass: boolean
  /** Where it names a module that the decorators come from. */
  moduleNames: t.Node[]
  /** Whether the globs of `auto` take it. */
  mayBeAuto: boolean
  /** Whether it imports the runtime's smaller entries, as under `lean` and `strip`. */
  isSlimmed: boolean
  /** Where it does: its imports of `setConfig` and the like. */
  runtimeImports: RuntimeImport[]
  found: Found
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
  // A test runner makes no bundle, and its `jest.mock('logweave')` would not reach the other entries.
  const isSlimmed =
    (options.lean || options.strip === true) && caller.name !== 'babel-jest' && !caller.mocksModules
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
    isSlimmed,
    runtimeImports: isSlimmed ? findRuntimeImports(program) : [],
    found: findDecorators(program, isSource, seeksAll),
  }
}
