// Finds the secrets inside a text: one scan for a name, a sign and a value. Each pattern either starts at a delimiter
// and cannot cross the next one, or takes all that it has read. So the search is linear.
import { CUT, REDACTED } from './text'

/** Tells whether a name holds a secret. */
export type IsSecret = (name: string) => boolean

/** Whether a name is secret where the reader is strict. The gap is bounded so that the search is linear. */
export const isAlwaysSecret: IsSecret = (name) =>
  /auth|cookie|pass|secret|token|session|signature|api.{0,64}key/i.test(name)

/** What comes before a name, the name, and its sign: `=` or `:`, also after the name's closing quote, or a gap. */
const NAMED =
  /(^[ \t]*(?:- |export )?|; *|: |[ \t"'=:&?,#/{(])([^\s"'=:&?;,#/{(\\]+)(?=((\\*["'])\s*[=:]>?\s*|[ \t]*[=:][ \t]*| +))/gm
/** A value in quotes, also inside JSON. A quote in it has a backslash, or is doubled. */
export const QUOTED = /\\"([^\\]|\\[^"])*(\\")?|(["'])(\\[^]|\3\3|(?!\3)[^])*\3?/y

/** Where a JSON value ends, or else the text. `escapes` backslashes stand before a quote that delimits a string. */
function endOfJson(text: string, at: number, escapes: number): number {
  for (let depth = 0, slashes = 0, isInString = false; at < text.length;) {
    const char = text[at++]
    if (char === '"' && slashes % (2 * escapes + 2) === escapes) isInString = !isInString
    else if (!isInString) depth += +/[[{]/.test(char) - +/[\]}]/.test(char)
    if (!isInString && !depth && /[\s,\]}]/.test(text[at])) break
    slashes = char === '\\' ? slashes + 1 : 0
  }
  return at
}

/** Where what `pattern` finds at a position ends, or 0. */
export function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : 0
}

/** More rules for a value that starts after a secret name and its sign. Gives its end, or 0 to leave it to those here. */
export type MoreForms = (named: RegExpExecArray, start: number) => number

/**
 * Hides the secrets inside a text: in pairs, JSON, raw header lines and the passwords of URLs. `seeksTokens` adds those
 * that are known by their form alone.
 */
export function redactText(
  text: string,
  isSecret: IsSecret,
  seeksTokens: boolean,
  moreForms?: MoreForms,
): string {
  // A URL's password runs to the last `@`. Digits before the path are a port.
  text = text.replace(
    /(:\/\/[^\s"/:;?#[]*:)(?!\d+[/;?#])(\S*?)(?=\s|"[\]}]*,[\\"{[]|$)/g,
    (whole, before: string, rest: string) =>
      rest.includes('@') ? before + REDACTED + rest.slice(rest.lastIndexOf('@')) : whole,
  )
  let shown = ''
  let shownTo = (NAMED.lastIndex = 0)
  let lineEnd = 0
  for (let named; (named = NAMED.exec(text));) {
    const [, before, name, sign, quote] = named
    const nameEnd = NAMED.lastIndex
    const start = nameEnd + sign.length
    const hasColon = sign.includes(':')
    // A name in quotes may have several words, and another several parts: `user[password]`, `db.password`, `--password`.
    const names = quote
      ? [text.slice(text.lastIndexOf(quote.slice(-1), nameEnd - 1) + 1, nameEnd)]
      : hasColon
        ? []
        : name.split(/[.[\]]|%5[bd]|^-+/i)
    if (!/^-|[=:]/.test(name + sign) || !(isSecret(name) || names.some(isSecret))) continue

    const isJson = hasColon && quote?.endsWith('"') && /[\\"{[\d-]/.test(text[start])
    let end = isJson ? endOfJson(text, start, quote.length - 1) : (moreForms?.(named, start) ?? 0)
    if (!end && sign[0] === ':' && /^(: |["']|)$/.test(before)) {
      // A raw header line.
      if (lineEnd <= start) lineEnd = text.indexOf('\n', start) + 1 || Infinity
      if (text[lineEnd - 2] === '\r') end = lineEnd - 2
    }
    if (!end && (sign === '=' || (seeksTokens && (hasColon || quote))))
      end = endOf(/(Bearer|Basic)( |%20|\+)[^\s"'&;,\\]+/iy, text, start) || endOf(QUOTED, text, start)
    // Outside a query, a value ends at a space, at the next pair, or where the JSON string around it does.
    if (!end && sign === '=')
      end = endOf(
        /[?&]/.test(before)
          ? /[^\s"&#]*/y
          : /\S*?(?=\s|[&;][^\s&;]*=|["&;](\s|$)|"[\]}]*,[\\"{[]|"[\]}]+$|$)/y,
        text,
        start,
      )
    if (end > start) {
      shown += text.slice(shownTo, start) + (isJson ? quote + REDACTED + quote : REDACTED)
      NAMED.lastIndex = shownTo = end
    }
  }
  shown += text.slice(shownTo)
  // A shorter word after `Bearer` is taken for prose.
  return seeksTokens
    ? shown.replace(/\b([Bb]earer )[\w.~+/=-]{16,}|(^|[^\w-])eyJ[\w-]*(\.[\w-]+){2,4}/g, `$1$2${REDACTED}`)
    : shown
}

/** Every form of a secret inside a text has one of these: a `:` or `=`, the start of a token, or a flag. */
export const MAY_HOLD_SECRET = /[=:]|eyJ|earer |\B-/

/** It completes whichever form a cut has left open: a token, a JWT, a URL's password or a header line. */
const COMPLETION = '0000000000000000.0.0@\r\n'

/** Searches a text that the limit on length has cut, so that no piece of a secret is left at its end. */
export const searchCut = (text: string, search: (text: string) => string): string =>
  search(text + COMPLETION).replace(/(0{16}\.0\.0)?@?\r\n$/, '') + CUT
