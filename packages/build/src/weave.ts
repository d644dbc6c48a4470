// Runs the Babel plugin by itself, so that types and other decorators stay. Only this entry loads Babel.
import { type ParserOptions, type PluginObj, type TransformOptions, transformSync } from '@babel/core'
import * as t from '@babel/types'
import { hasModuleSyntax, isGenerated, type Options, plugin, PRE_PASS, type Report } from './plugin'
import { BuildError, type FileProblem } from './problem'
import { type SourceMap, withoutSource } from './source-maps'
import {
  hoistGeneratedImports,
  keepEmptyBraces,
  redirectRuntime,
  unwrapDynamicImports,
} from './weaving/module-syntax'
import { keepParentheses } from './weaving/parentheses'
import { print, PrintError } from './weaving/printing'

/** What only some hosts know of a file. */
export interface Hints {
  /** The file is CommonJS unless it has the syntax of a module. */
  mayBeCommonJs?: boolean
  /** The file is a global script unless it has the syntax of either kind of module. */
  mayBeGlobal?: boolean
  /** Its own source map, if it has one, is merged into ours. */
  followsSourceMap?: boolean
  /** We compile it in the place of tsx. */
  standsInForTsx?: boolean
  /** A test runner takes the output, and may mock `logweave`. */
  mocksModules?: boolean
  /** A dev server takes the output, and reloads its page for each package entry that it has not seen before. */
  servesModules?: boolean
  /** What `import` and `require` name in place of `logweave`. */
  runtime?: { import: string; require: string }
}

/** One file to weave. */
export interface Job extends Hints {
  code: string
  file: string
  root: string
  options: Options
}

/** Code, and its way back to the user's file. */
export interface Woven {
  code: string
  map: SourceMap
}

/** What came of a file. */
export interface Result extends Pick<Report, 'packages'> {
  /** Absent where the file stays as it is. */
  woven?: Woven
  logged?: Report['logged']
  linesLinkingAll?: number[]
  warnings: FileProblem[]
}

const GENERATED = 'logweave-generated'

function syntaxOf(file: string): NonNullable<ParserOptions['plugins']> {
  const language: ('typescript' | 'jsx')[] = /\.[cm]?ts$/.test(file)
    ? ['typescript']
    : file.endsWith('.tsx')
      ? ['typescript', 'jsx']
      : ['jsx']
  return [
    ...language,
    'decorators-legacy',
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
    'deferredImportEvaluation',
  ]
}

/**
 * Gives generated statements a source of their own, which is then dropped from the map. Coverage tools leave out
 * what has no place in the user's file, so they count none of our branches.
 */
function markGenerated(node: t.Node): void {
  if (!isGenerated(node)) return
  const nowhere = { line: 1, column: 0, index: 0 }
  node.loc = { start: nowhere, end: nowhere, filename: GENERATED, identifierName: undefined }
}

/** The steps before and after the plugin's. */
function around({ code, runtime, standsInForTsx }: Job): [before: PluginObj, after: PluginObj] {
  let wasModule = false
  function finish(program: t.Program): void {
    // Its only import may have been ours.
    if (wasModule && !hasModuleSyntax(program)) program.body.push(t.exportNamedDeclaration())
    hoistGeneratedImports(program)
    if (standsInForTsx) unwrapDynamicImports(program)
    t.traverseFast(program, (node) => {
      markGenerated(node)
      keepParentheses(node)
      keepEmptyBraces(node, code)
      if (runtime) redirectRuntime(node, runtime)
    })
  }
  return [
    { pre: ({ path }) => void (wasModule = hasModuleSyntax(path.node)), visitor: {} },
    // No plugin is left that looks below `Program`.
    { visitor: { Program: (path) => (finish(path.node), path.stop()) } },
  ]
}

function babelOptions({
  file,
  root,
  options,
  mayBeCommonJs,
  mayBeGlobal = false,
  followsSourceMap = false,
  mocksModules = false,
  servesModules = false,
  runtime,
}: Job): TransformOptions {
  const caller = { name: PRE_PASS, scriptsAreGlobal: mayBeGlobal, mocksModules, servesModules }
  return {
    filename: file,
    sourceFileName: file,
    cwd: root,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    caller,
    sourceType: mayBeCommonJs || mayBeGlobal || file.endsWith('.cjs') ? 'unambiguous' : 'module',
    parserOpts: { plugins: syntaxOf(file), allowReturnOutsideFunction: true, allowUndeclaredExports: true },
    plugins: [[plugin, options]],
    inputSourceMap: followsSourceMap as never,
    highlightCode: false,
    compact: false,
    // Under `logweave run`, a tool may compile the woven text and know nothing of its map, as Playwright does.
    retainLines: !!runtime,
    sourceMaps: true,
  }
}

/** What Babel or the plugin throws. */
interface Failure extends Error {
  problem?: Omit<FileProblem, 'file'>
  loc?: { line: number; column: number }
  code?: string
}

/** Weaves one file. */
export function weave(job: Job): Result {
  const { code, file } = job
  try {
    const options = babelOptions(job)
    const [before, after] = around(job)
    const plugins = [before, ...options.plugins!, after]
    const first = transformSync(code, { ...options, plugins, ast: true })!
    const {
      isChanged,
      warnings = [],
      packages = [],
      logged,
      linesLinkingAll,
    } = (first.metadata as { logweave?: Report }).logweave ?? {}
    const printed = isChanged ? print(first, code, options) : undefined
    return {
      woven: printed && { code: printed.code, map: withoutSource(printed.map, GENERATED) },
      warnings: warnings.map((warning) => ({ ...warning, file })),
      packages,
      logged,
      linesLinkingAll,
    }
  } catch (error) {
    const { problem, message, loc } = error as Failure
    if (problem) throw new BuildError({ ...problem, file })
    // The user's compiler has the last word on syntax, so it gets the file as it is. Any other fault is our own.
    if (!(error instanceof PrintError) && (error as Failure).code !== 'BABEL_PARSE_ERROR') throw error
    const [reason] = String(message).replace(`${file}: `, '').split('\n')
    const { line = 1, column = 0 } = loc ?? {}
    const warning = `logweave: Babel cannot read this file, so it is not logged: ${reason}`
    return { warnings: [{ file, line, column, message: warning }], packages: [] }
  }
}
