// The secrets in commands, config files, connection strings, keys and URLs. As in the core's scan, each search is linear.
import { endOf, type IsSecret, type MoreForms, QUOTED, REDACTED, redactText } from '../../core'
import { BARE_FLAG } from './pairs'

/** The words by which a sentence is told from a passphrase. */
const COMMON_WORD =
  /^(must|is|are|was|be|has|not|too|to|of|or|and|should|can(not|'t)|required|invalid|flag|option)$/i
const WORDS = /^[A-Za-z][a-z']*(,? ([a-z']+|\d+))*[.!?]?$/

/** What is no secret even in a config file: a type, a constant, or what can only be source code. */
const NO_VALUE =
  /^((string|number|boolean|any|str|true|false|null|undefined|None)[,;]?|[a-z]+(\.[a-z]+)+,)$|^(await|new) \S+\(| => /
/** Elsewhere, also a reference, a call, or the end of a statement. */
const SOURCE_CODE = /^[a-z_$]+(\.[a-z_$]+)+$|^[\w$.]+\((.*\))?$|^[[{(]| \| |[,;{]$/i

/** A line that only a config file has, and one that only source code has. */
const CONFIG_LINE = /^[ \t]*(- |export )?(\[[\w .-]+\]|[\w.-]+ *[=:] *[^\s,;{(]*)$/m
const SOURCE_LINE = /^[ \t]*([})]|(const|let|var|function|return|import|def|class) )/m

/** A PEM private key, or a token in place of a URL's user: longer than a person's name, and not all in small letters. */
const KEY_OR_USER =
  /(-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]{0,6}-----)[^]*?(?=-----END|$)|:\/\/(?=[^\s"/:;?#@]*[\dA-Z])[^\s"/:;?#@]{16,}(?=:?@)/g
const SIGNED = /([?#&;](?:(code)|[\w-]*signature|([\w-]*[_-])?(sig|hmac))=)[^\s"'&]+/gi

/** The rules for the values in one text. Where they are unsure of an end, they hide more. */
function formsIn(text: string): MoreForms {
  const isSource = SOURCE_LINE.test(text)
  const hasEntries = text.split(/^.*?[=:]/m).length > 2
  const isConfig = !isSource && /\n./.test(text) && CONFIG_LINE.test(text)
  const isConnectionString = /;[\w ]+=/.test(text)

  return ({ 1: before, 2: name, 3: sign, index }, start) => {
    const until = (rest: RegExp): number => endOf(rest, text, endOf(QUOTED, text, start) || start)
    const isAssigned = sign.includes('=')
    const startsLine = !/./.test(text.charAt(index - 1)) && !/[^\w\s-]/.test(before)

    /** Passes an end on, unless what it ends is a sentence about the secret, or source code. */
    function ifValue(end: number, isSure: boolean): number {
      const value = text.slice(start, end)
      const words = value.split(' #')[0].split(' ')
      if (NO_VALUE.test(value) || (!isSure && SOURCE_CODE.test(value))) return 0
      if (isAssigned) return end
      if (isSure) return COMMON_WORD.test(words[0]) ? 0 : end
      if (words.some((word) => COMMON_WORD.test(word))) return 0
      // A header has a scheme and a token.
      return hasEntries || !WORDS.test(value) || (words.length === 2 && /authorization$/i.test(name))
        ? end
        : 0
    }

    // A stack begins with `TokenError: expired`.
    if (/(Error|Exception)$/.test(name)) return 0
    // `--password x`
    if (!sign.trim()) return BARE_FLAG.test(name) ? 0 : ifValue(until(/(?!-)\S*/y), true)
    // `Server=a;Password=b c;`, and ODBC's `{b;c}`. Source code has semicolons too, but no capital in `Password = x`.
    // A query and libpq have other delimiters.
    if (isAssigned && isConnectionString && !(startsLine && isConfig) && !/^[?&]|^ [a-z]/.test(before + name))
      if (sign === '=' || (!isSource && /^[A-Z]/.test(name))) return until(/({([^}]|}})*)?[^;\r\n]*/y)
    // A line of `.env`, or pairs that begin a line.
    if (sign === '=') return startsLine ? until(isConfig ? /.*/y : /.*?(?=[&; ][^\s&;]+=|$)/my) : 0
    if (sign === ':' && !isConfig) return 0
    // A header in a command: `-H "Authorization: token x"`.
    if (!startsLine)
      return /["']/.test(before) && sign === ': '
        ? ifValue(until(RegExp(`[^${before}\\r\\n]*`, 'y')), false)
        : 0
    // In YAML and INI, a value goes on for as long as its lines are indented further.
    const end = until(/.*/y)
    const mayGoOn = isConfig || /[|>]/.test(text[start])
    return (
      (mayGoOn && endOf(RegExp(`(\\s*\\n[ \\t]{${before.length + 1}}.*)+`, 'y'), text, end)) ||
      ifValue(end, isConfig)
    )
  }
}

/** Hides those secrets, and those that the core knows. */
export function withoutCredentials(text: string, isSecret: IsSecret): string {
  // An OAuth code comes with a `state`, which a cut may have taken. A coupon's has none.
  const hasState = /[?#&;]state=|@\r\n$/.test(text)
  text = text
    .replace(KEY_OR_USER, (_whole, begin = '://') => begin + REDACTED)
    .replace(SIGNED, (whole, start, code) => (code && !hasState ? whole : start + REDACTED))
  let forms: MoreForms | undefined
  return redactText(text, isSecret, true, (named, start) => (forms ??= formsIn(named.input))(named, start))
}
