import type { ParserOptions } from '@babel/core'
import type * as t from '@babel/types'

type Plugins = NonNullable<ParserOptions['plugins']>
type Parsed = t.File & { errors?: { reasonCode: string }[] }
type Parse = (code: string, options: ParserOptions) => Parsed

// These only guess, and a false match costs a trial parse. Each starts at a mark and cannot run past the next such
// mark, so they take linear time.

/** An `@` that is no JSDoc tag, package scope or address. */
const DECORATOR = /@(?<![\w'"`*]@|[^*]\/@|[\n/] *\* +@|\/\*\* +@|\/\/ +@)(?!link\b)[\p{ID_Start}_$(]/u
/** A `[` after what may end a decorator or a block comment, or an `export` before a decorator or a comment. */
const STANDARD_ONLY = /(?:\)|\*\/|@[^\s(@]+)\s*\[|\bexport\s*(?:default\s*)?[@/]/
const LINE_COMMENT = /\/\/.*(\s*\[)?/g

/** Whether a file may hold what only the standard syntax parses: a decorator before a computed key, or after `export`. */
function mayNeedStandard(code: string): boolean {
  if (!DECORATOR.test(code)) return false
  if (STANDARD_ONLY.test(code)) return true
  for (const [, bracket] of code.matchAll(LINE_COMMENT)) if (bracket) return true
  return false
}

const nameOf = (plugin: Plugins[number]): string => (Array.isArray(plugin) ? plugin[0] : plugin)

/**
 * Turns on a decorator syntax that can parse the file. Babel has two and refuses to run both: only the legacy one
 * takes parameter decorators, and only the standard one takes `@Log() [key]() {}`.
 *
 * It adjusts the parser's options and returns nothing, so that another plugin can still override parsing. Only a
 * file that needs both syntaxes is parsed here.
 */
export function enableDecoratorSyntax(
  code: string,
  options: ParserOptions,
  parse: Parse,
): t.File | undefined {
  const plugins = options.plugins ?? []
  const names = plugins.map(nameOf)
  if (!code.includes('@') || names.includes('decorators')) return undefined

  const others = plugins.filter((plugin) => nameOf(plugin) !== 'decorators-legacy')
  const standard: Plugins = [...others, 'decorators', 'decoratorAutoAccessors']
  if (!names.includes('decorators-legacy'))
    options.plugins = [...others, 'decorators-legacy', 'decoratorAutoAccessors']
  if (!mayNeedStandard(code)) return undefined

  const attempt = (changes: ParserOptions): { file?: Parsed; failedAt: number } => {
    try {
      return { file: parse(code, { ...options, ...changes }), failedAt: Infinity }
    } catch (error) {
      return { failedAt: (error as { pos?: number }).pos ?? 0 }
    }
  }
  const asLegacy = attempt({ errorRecovery: false })
  if (asLegacy.file) return undefined
  const { file, failedAt } = attempt({ plugins: standard, errorRecovery: true })
  if (
    file?.errors?.length &&
    file.errors.every((error) => error.reasonCode === 'UnsupportedParameterDecorator')
  )
    return file
  // Where both fail, the one that got further has found the user's real mistake.
  if (failedAt > asLegacy.failedAt) options.plugins = standard
  return undefined
}
