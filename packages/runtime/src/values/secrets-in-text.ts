// Each pattern here starts at a delimiter and cannot cross the next one, so a text is searched in linear time.
import type { IsSecret } from './secrets'
import { REDACTED } from './text'

/** Every whole form that can hold a secret has one of these. */
const MAY_HOLD_SECRET = /=|:\/\/|"\s*:|\r\n/
/** Digits before `?` or `#` are a port. */
const URL_PASSWORD = /(:\/\/[^\s/:"?#]*:)(?!\d+[?#])[^\s/"]+@/g
/** What comes before a name, the name, and what ties it to a value: `=`, `":` in JSON of any nesting, or `:`. */
const NAMED = /(^|: |[\s"'=:&?;,#/{(])([^\s"'=:&?;,#/{(\\]+)(?=(=|(\\*)"\s*:\s*(?=[\\"{[\d-])|: ?))/g
/** Divides `user[password]`, `db.password` and `--password`. */
const NAME_PARTS = /[.[\]]|%5[bd]|^-+/i
const QUERY_VALUE = /[^&#\s"]*/y
const PAIR_VALUE = /"[^"]*"?|'[^']*'?|[^&;\s"]*/y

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

/**
 * Hides the secrets inside a text: in pairs, JSON, raw header lines and the passwords of URLs. `isCut` says that
 * the text went on, so that a match which reaches its end counts as whole.
 */
export function redactText(text: string, isSecret: IsSecret, isCut?: boolean): string {
  if (!isCut && !MAY_HOLD_SECRET.test(text)) return text
  if (text.includes('://'))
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
      const value = /[?&]/.test(before) ? QUERY_VALUE : PAIR_VALUE
      value.lastIndex = start
      end = start + value.exec(text)![0].length
    } else if (/^(\n|: |["']|)$/.test(before) && isSecret(name)) {
      if (lineEnd <= start) lineEnd = text.indexOf('\n', start) + 1 || Infinity
      if (text[lineEnd - 2] === '\r') end = lineEnd - 2
      if (isCut && lineEnd > text.length) end = text.length
    }
    if (end > start) {
      shown += text.slice(shownTo, start) + marker
      NAMED.lastIndex = shownTo = end
    }
  }
  return shown + text.slice(shownTo)
}
