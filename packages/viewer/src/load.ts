import { type Call, CALL_KEYS, type Head, type Note, type PageData, type Part } from './page-data'

function unzip(base64: string): Promise<string> {
  const binary = atob(base64)
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index)
  return new Response(new Response(bytes).body!.pipeThrough(new DecompressionStream('gzip'))).text()
}

async function listOf<Item>(part: Part): Promise<Item[]> {
  const lists: Item[][] = []
  for (const script of document.querySelectorAll<HTMLScriptElement>(`script[data-part="${part}"]`)) {
    lists.push(JSON.parse(script.type === 'application/json' ? script.text : await unzip(script.text)))
    script.remove()
  }
  return ([] as Item[]).concat(...lists)
}

function callOf(row: (number | null)[]): Call {
  const call: Record<string, number | null> = {}
  CALL_KEYS.forEach((key, index) => (call[key] = row[index]))
  return call as unknown as Call
}

/** Reads the data out of the document. */
export async function load(): Promise<PageData> {
  const [[head], rows, notes, values] = await Promise.all([
    listOf<Head>('head'),
    listOf<(number | null)[]>('calls'),
    listOf<Note>('notes'),
    listOf<string>('values'),
  ])
  return { ...head, calls: rows.map(callOf), notes, values }
}
