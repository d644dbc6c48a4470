// Runs the Babel plugin by itself, so that types and other decorators stay. Only this file loads Babel.
import { type ParserOptions, type PluginObj, transformSync } from '@babel/core'
import * as t from '@babel/types'
import plugin from '../../babel-plugin/src/index'
import { PRE_PASS, RUNTIME } from '../../babel-plugin/src/names'
import type { Options } from '../../babel-plugin/src/options'
import type { Report } from '../../babel-plugin/src/transform'
import { keepParentheses } from './parentheses'
import { BuildError, type FileProblem } from './problem'
import { type SourceMap, withoutSource } from './source-maps'

/** What only some hosts know of a file. */
export interface Hints {
  /** The file is CommonJS unless it has the syntax of a module. */
  mayBeCommonJs?: boolean
  /** Its own source map, if it has one, is merged into ours. */
  followsSourceMap?: boolean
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
export interface Result {
  /** Absent where the file stays as it is. */
  woven?: Woven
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
  if (node.loc || !(t.isStatement(node) || t.isCatchClause(node) || t.isClassMethod(node))) return
  const nowhere = { line: 1, column: 0, index: 0 }
  node.loc = { start: nowhere, end: nowhere, filename: GENERATED, identifierName: undefined }
}

function redirectRuntime(node: t.Node, runtime: NonNullable<Hints['runtime']>): void {
  const isRuntime = (name: t.Node | undefined): boolean => t.isStringLiteral(name, { value: RUNTIME })
  if (t.isImportDeclaration(node) && isRuntime(node.source)) node.source = t.stringLiteral(runtime.import)
  if (
    t.isCallExpression(node) &&
    t.isIdentifier(node.callee, { name: 'require' }) &&
    isRuntime(node.arguments[0])
  )
    node.arguments[0] = t.stringLiteral(runtime.require)
}

const finishing = (runtime: Hints['runtime']): PluginObj => ({
  visitor: {
    Program(path) {
      t.traverseFast(path.node, (node) => {
        markGenerated(node)
        keepParentheses(node)
        if (runtime) redirectRuntime(node, runtime)
      })
      // No plugin is left that looks below `Program`.
      path.stop()
    },
  },
})

/** Weaves one file. */
export function weave({
  code,
  file,
  root,
  options,
  mayBeCommonJs,
  followsSourceMap = false,
  runtime,
}: Job): Result {
  try {
    const output = transformSync(code, {
      filename: file,
      sourceFileName: file,
      cwd: root,
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      caller: { name: PRE_PASS },
      sourceType: mayBeCommonJs || file.endsWith('.cjs') ? 'unambiguous' : 'module',
      parserOpts: { plugins: syntaxOf(file), allowReturnOutsideFunction: true, allowUndeclaredExports: true },
      plugins: [[plugin, options], finishing(runtime)],
      compact: false,
      sourceMaps: true,
      inputSourceMap: followsSourceMap as never,
      highlightCode: false,
    })!
    const report = (output.metadata as { logweave?: Report }).logweave
    return {
      woven: report?.isChanged
        ? { code: output.code!, map: withoutSource(output.map as SourceMap, GENERATED) }
        : undefined,
      warnings: (report?.warnings ?? []).map((warning) => ({ ...warning, file })),
    }
  } catch (error: any) {
    if (error.problem) throw new BuildError({ ...error.problem, file })
    // Most likely a syntax error. The user's compiler has the last word on those, so it gets the file as it is.
    const [reason] = String(error.message).replace(`${file}: `, '').split('\n')
    const { line = 1, column = 0 } = error.loc ?? {}
    return {
      warnings: [
        {
          file,
          line,
          column,
          message: `logweave: Babel cannot read this file, so it is not logged: ${reason}`,
        },
      ],
    }
  }
}
