// Each pattern here starts at a delimiter and cannot cross the next one, so a text is searched in linear time.
import { REDACTED } from './text'

/** Tells whether a name holds a secret. */
export type IsSecret = (name: string) => boolean

/** Whether a name is secret where the reader is strict. The gap is bounded so that the search is linear. */
export const isAlwaysSecret: IsSecret = (name) =>
  /auth|cookie|pass|secret|token|session|signature|api.{0,64}key/i.test(name)

/** Every whole form that can hold a secret has one of these. */
const MAY_HOLD_SECRET = /[=:]|eyJ|earer /
/** Digits before `?` or `#` are a port. */
const URL_PASSWORD = /(:\/\/[^\s/:"?#]*:)(?!\d+[?#])[^\s/"]+@/g
/** What comes before a name, the name, and what ties it to a value: `=`, `":` in JSON of any nesting, or `:`. */
const NAMED = /(^|: |[\s"'=:&?;,#/{(])([^\s"'=:&?;,#/{(\\]+)(?=(=|(\\*)"\s*:\s*(?=[\\"{[\d-])|: ?))/g
/** Divides `user[password]`, `db.password` and `--password`. */
const NAME_PARTS = /[.[\]]|%5[bd]|^-+/i
const QUERY_VALUE = /[^&#\s"]*/y
const PAIR_VALUE = /"[^"]*"?|'[^']*'?|[^&;\s"]*/y
/** `Bearer x` after a secret name. */
const WITH_SCHEME = /(?:Bearer|Basic)(?: |%20|\+)[^\s&;,"'\\]+/iy
/** The `"x"` of `password: "x"`, as source code and `util.inspect` have it, also inside JSON. */
const QUOTED = /\\"(?:[^\\\n]|\\[^"])*(?:\\")?|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/y
const BEARER = /\b([Bb]earer )([\w.~+/=-]+)/g
/** A shorter word after `Bearer` is taken for prose. */
const SHORTEST_TOKEN = 16
const JWT = /(^|[^\w-])(eyJ[\w-]*(?:\.[\w-]+){0,4})/g

/** Where a JSON value ends, or else the text. `escapes` backslashes stand before a quote that delimits a string. */
function endOfJson(text: string, at: number, escapes: number): number {
  for (let depth = 0, slashes = 0, isInString = false; at < text.length; at++) {
    const char = text[at]
    if (char === '"' && slashes % (2 * escapes + 2) === escapes) {
      isInString = !isInString
      if (!isInString && !depth) return at + 1
    } else if (!isInString) {
      if (!depth && /[\s,\]}]/.test(char)) return at
      if ('[{'.includes(char)) depth++
      if (']}'.includes(char) && !--depth) return at + 1
    }
    slashes = char === '\\' ? slashes + 1 : 0
  }
  return at
}

/** Where what `pattern` finds at a position ends, or 0. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : 0
}

/**
 * Hides the secrets inside a text: in pairs, JSON, raw header lines and the passwords of URLs. `seeksTokens` adds those
 * that are known by their form alone. `isCut` says that the text went on, so that a match at its end counts as whole.
 */
export function redactText(text: string, isSecret: IsSecret, seeksTokens: boolean, isCut?: boolean): string {
  if (!isCut && !MAY_HOLD_SECRET.test(text)) return text
  const shown = withoutNamed(text, isSecret, seeksTokens, isCut)
  const unless =
    (isProse: (token: string) => boolean) =>
    (whole: string, before: string, token: string, at: number, all: string): string =>
      // One character short of the end, the cut may have come right after a dot.
      isProse(token) && !(isCut && at + whole.length >= all.length - 1) ? whole : before + REDACTED
  if (!seeksTokens) return shown
  return shown
    .replace(
      BEARER,
      unless((token) => token.length < SHORTEST_TOKEN),
    )
    .replace(
      JWT,
      unless((token) => token.split('.').length < 3),
    )
}

function withoutNamed(text: string, isSecret: IsSecret, seeksTokens: boolean, isCut?: boolean): string {
  text = (text + (isCut ? '@' : ' ')).replace(URL_PASSWORD, `$1${REDACTED}@`).slice(0, -1)

  let shown = ''
  let shownTo = (NAMED.lastIndex = 0)
  let lineEnd = 0
  for (let match; (match = NAMED.exec(text));) {
    const [, before, name, tie, escapes] = match
    const start = NAMED.lastIndex + tie.length
    let end = 0
    let marker = REDACTED
    if (escapes !== undefined) {
      const key = text.slice(text.lastIndexOf('"', NAMED.lastIndex - 1) + 1, NAMED.lastIndex)
      if (isSecret(key)) end = endOfJson(text, start, escapes.length)
      marker = `${escapes}"${REDACTED}${escapes}"`
    } else if (tie === '=') {
      if (!isSecret(name) && !(NAME_PARTS.test(name) && name.split(NAME_PARTS).some(isSecret))) continue
      end =
        (seeksTokens && endOf(WITH_SCHEME, text, start)) ||
        endOf(/[?&]/.test(before) ? QUERY_VALUE : PAIR_VALUE, text, start)
    } else if (isSecret(name)) {
      if (/^(\n|: |["']|)$/.test(before)) {
        if (lineEnd <= start) lineEnd = text.indexOf('\n', start) + 1 || Infinity
        if (text[lineEnd - 2] === '\r') end = lineEnd - 2
        if (isCut && lineEnd > text.length) end = text.length
      }
      if (seeksTokens && end <= start) end = endOf(WITH_SCHEME, text, start) || endOf(QUOTED, text, start)
    }
    if (end > start) {
      shown += text.slice(shownTo, start) + marker
      NAMED.lastIndex = shownTo = end
    }
  }
  return shown + text.slice(shownTo)
}
