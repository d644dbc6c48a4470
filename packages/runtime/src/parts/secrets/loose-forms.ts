// The secrets in commands, config files and URLs. Each pattern starts at a delimiter and cannot cross the next one of
// its kind, so a text is searched in linear time.
import { type IsSecret, REDACTED } from '../../core'
import { BARE_FLAG } from './pairs'

const QUERY = /[?#][^\s"'?#]+/g
const SIGNATURE = /([?#&;](?:[\w-]*[_-])?(?:sig|signature|hmac)=)[^&]+/gi
const CODE = /([?#&;]code=)[^&]+/
const USER = /(:\/\/)([^\s/:@"?#]+)(:?@|$)/g

function withoutUrlCredentials(text: string, isCut: boolean): string {
  return text
    .replace(QUERY, (query, at: number) => {
      // An OAuth code comes with a `state`, and a coupon's does not.
      const hasState = /[?#&;]state=/.test(query) || (isCut && at + query.length === text.length)
      return (hasState ? query.replace(CODE, `$1${REDACTED}`) : query).replace(SIGNATURE, `$1${REDACTED}`)
    })
    .replace(USER, (whole, scheme: string, user: string, end: string) =>
      // A token is longer than a person's name, and is not all in small letters.
      (end ? user.length > 15 && /[\dA-Z]/.test(user) : isCut) ? scheme + REDACTED + end : whole,
    )
}

/** The words by which a sentence is told from a passphrase. */
const COMMON_WORD =
  /^(must|is|are|was|be|has|not|too|to|the|of|or|and|should|can(not|'t)|required|invalid|flag|option)$/i
const FLAG = /(^|\s)(--?[a-z][\w-]*)( +)("[^"]*"?|'[^']*'?|[^\s-]\S*)/gi

const withoutFlagValues = (text: string, isSecret: IsSecret): string =>
  text.replace(FLAG, (_whole, before: string, flag: string, gap: string, value: string) =>
    isSecret(flag.replace(/^-+/, '')) && !BARE_FLAG.test(flag) && !COMMON_WORD.test(value)
      ? before + flag + gap + REDACTED
      : // A quoted value may be a command itself.
        before + flag + gap + value[0] + withoutFlagValues(value.slice(1), isSecret),
  )

/** A name and its tie, at the start of a line or of a quoted header. */
const ENTRY = /(^[ \t]*(?:- )?|["'])([\w.-]+)(: +| += +)/gm
/** A type, a constant, a reference, a call, or the end of a statement. */
const SOURCE_CODE =
  /^(string|number|boolean|any|str|true|false|null|undefined|None|[a-z_$]+(\.[a-z_$]+)+)$|^((await|new) )?[\w$.]+\(|^[[{(]| (\||=>) |[,;{]$/i
const WORDS = /^[A-Za-z][a-z']*(,? ([a-z']+|\d+))*[.!?]?$/

/** Whether what follows a secret's name is its value, and no sentence about it. */
function isValue(name: string, value: string, isInFile: boolean): boolean {
  if (value.includes('\n')) return true
  if (/(Error|Exception)$/.test(name) || SOURCE_CODE.test(value)) return false
  const words = value.split(' ')
  if (words.some((word) => COMMON_WORD.test(word))) return false
  // A header has a scheme and a token.
  return isInFile || !WORDS.test(value) || (words.length === 2 && /authorization$/i.test(name))
}

function withoutEntryValues(text: string, isSecret: IsSecret, isCut: boolean): string {
  const entries = [...text.matchAll(ENTRY)]
  let shown = ''
  let shownTo = 0
  for (const [count, { 0: head, 1: before, 2: name, 3: tie, index }] of entries.entries()) {
    if (index < shownTo || !isSecret(name)) continue
    const start = index + head.length
    const isQuoted = /["']/.test(before)
    // The next entry bounds the search where many stand on one line.
    const rest = text.slice(start, isQuoted ? entries[count + 1]?.index : undefined)
    // A YAML block goes on for as long as its lines are indented further.
    const extent = isQuoted ? `[^${before}\\r\\n]*` : `[|>][+-]?(\\r?\\n[ \\t]{${before.length + 1}}.*)+|.*`
    const [value] = RegExp(extent).exec(rest)!
    const end = start + value.length
    const isInFile = tie.includes('=') || (!isQuoted && entries.length > 1)
    if (!value || !((isCut && end === text.length) || isValue(name, value, isInFile))) continue
    shown += text.slice(shownTo, start) + REDACTED
    shownTo = end
  }
  return shown + text.slice(shownTo)
}

/** Hides those secrets. `isCut` says that the text went on, so that a match at its end counts as whole. */
export function withoutLooseForms(text: string, isSecret: IsSecret, isCut: boolean): string {
  // Most texts have none, so it pays to look for each form's sign first.
  if (/[?#]|:\/\//.test(text)) text = withoutUrlCredentials(text, isCut)
  if (text.includes('-')) text = withoutFlagValues(text, isSecret)
  return /[:=] /.test(text) ? withoutEntryValues(text, isSecret, isCut) : text
}
