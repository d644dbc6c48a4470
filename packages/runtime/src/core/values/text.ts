/** Stands where a limit cut something off. */
export const CUT = '…'
/** Stands where reading a value threw. */
export const UNREADABLE = '[Unreadable]'
/** Stands for a secret. */
export const REDACTED = '[Redacted]'
/** Stands for what only a getter of the program's could give, where that may not run. */
export const GETTER = '[Getter]'

// oxlint-disable-next-line no-control-regex
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029]/g

const escapeOne = (char: string): string =>
  char < ' ' ? JSON.stringify(char).slice(1, -1) : '\\u' + char.charCodeAt(0).toString(16).padStart(4, '0')

/** Writes control characters as JSON does, so that one event stays one line. */
export const escapeControls = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? text.replace(CONTROLS, escapeOne) : text

/** Finds a character that JSON may have to escape. */
export const NEEDS_ESCAPE = /[^ !#-[\]-~]/

/** A string as JSON, with no control character left in it. The test is quicker than `JSON.stringify`. */
export const quote = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? escapeControls(JSON.stringify(text)) : '"' + text + '"'

/** Cuts text to `length` characters, the marker among them, and never through a surrogate pair. */
export const cut = (text: string, length: number): string =>
  text.length > length ? text.slice(0, Math.max(length - 1, 0)).replace(/[\ud800-\udbff]$/, '') + CUT : text
