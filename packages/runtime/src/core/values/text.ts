/** Stands where a limit cut something off. */
export const CUT = '…'
/** Stands where reading a value threw. */
export const UNREADABLE = '[Unreadable]'
/** Stands for a Proxy that may not be asked. */
export const PROXY = '[Proxy]'
/** Stands for a secret. */
export const REDACTED = '[Redacted]'
/** Stands for what only a getter of the program's could give, where that may not run. */
export const GETTER = '[Getter]'

/** Those that end a line, and those that turn the text around them from right to left. */
// oxlint-disable-next-line no-control-regex
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/

const escapeOne = (char: string): string =>
  char < ' ' ? JSON.stringify(char).slice(1, -1) : '\\u' + char.charCodeAt(0).toString(16).padStart(4, '0')

/** Writes control characters as JSON does, so that one event stays one line. */
export const escapeControls = (text: string): string =>
  CONTROL.test(text) ? text.replace(RegExp(CONTROL, 'g'), escapeOne) : text

/** A reader's copy as JSON on one line. */
export const jsonText = (copy: unknown): string => escapeControls(JSON.stringify(copy) ?? 'undefined')

/** Cuts text to `length` characters, the marker among them, and never through a surrogate pair. */
export const cut = (text: string, length: number): string =>
  text.length > length ? text.slice(0, Math.max(length - 1, 0)).replace(/[\ud800-\udbff]$/, '') + CUT : text
