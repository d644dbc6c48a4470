// Writes the page: one file that holds its script, its styles and the calls.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { CALL_KEYS, type Calls, type Head, type Part } from '../viewer'

/** About so many characters go into one block, so that no string grows with the log. */
const BLOCK_LENGTH = 4_000_000
/** A longer block is compressed. */
const LONGEST_PLAIN = 1_000_000
/** The browser itself then refuses any request. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'"

const asset = (name: string): string => readFileSync(join(__dirname, 'page', name), 'utf8')

/** With no `<` in it, no value can end the element or open a comment. */
function block(part: Part, json: string): string {
  if (json.length <= LONGEST_PLAIN)
    return `<script type="application/json" data-part="${part}">${json.replaceAll('<', '\\u003c')}</script>\n`
  return `<script type="application/gzip" data-part="${part}">${gzipSync(json, { level: 3 }).toString('base64')}</script>\n`
}

function* blocks<Item>(part: Part, items: Item[], jsonOf: (item: Item) => string): Generator<string> {
  let texts: string[] = []
  let length = 0
  for (const [index, item] of items.entries()) {
    const text = jsonOf(item)
    texts.push(text)
    if ((length += text.length) < BLOCK_LENGTH && index < items.length - 1) continue
    yield block(part, `[${texts.join()}]`)
    texts = []
    length = 0
  }
}

/** All of a log that does not grow with its calls. */
export const headOf = (
  { methods, processes, beganAt, endedAt, dropped, counted }: Calls,
  title: string,
  notices: string[],
): Head => ({
  title,
  notices,
  beganAt,
  endedAt,
  methods: methods.items,
  processes: processes.items,
  dropped,
  counted,
})

/** The text of the page, a part at a time. */
export function* pageOf(log: Calls, title: string, notices: string[]): Generator<string> {
  const { calls, notes, values } = log
  const head = headOf(log, title, notices)
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>logweave</title>
<link rel="icon" href="data:,">
<style>${asset('style.css')}</style>
<div id="page"><p class="empty">Loading the calls. This page needs JavaScript.</p></div>
`
  yield block('head', JSON.stringify([head]))
  yield* blocks('calls', calls, (call) => JSON.stringify(CALL_KEYS.map((key) => call[key])))
  yield* blocks('notes', notes, (note) => JSON.stringify(note))
  yield* blocks('values', values.texts, (text) => JSON.stringify(text))
  yield `<script>${asset('script.js')}</script>\n</html>\n`
}
