// A log as lines of text, however it was saved.
import { createReadStream, statSync } from 'node:fs'
import { pipeline, Readable } from 'node:stream'
import { constants, createGunzip } from 'node:zlib'

/** A log that cannot be read, with the cause. */
export class LogError extends Error {}

/** The longest line that is read, in characters. */
export const LONGEST_LINE = 4_000_000

type Chunks = AsyncIterable<Buffer>

/** Gives the first bytes of a stream, and the whole stream. */
async function peek(chunks: Chunks): Promise<[start: Buffer, all: Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]()
  let start = Buffer.alloc(0)
  for (let step; start.length < 4 && !(step = await iterator.next()).done;)
    start = Buffer.concat([start, step.value])
  async function* all(): Chunks {
    try {
      yield start
      yield* { [Symbol.asyncIterator]: () => iterator }
    } finally {
      // Also where the reader has stopped at the first bytes, or the file would stay open.
      await iterator.return?.()
    }
  }
  return [start, all()]
}

async function unzipped(chunks: Chunks): Promise<Chunks> {
  const [start, all] = await peek(chunks)
  if (start[0] !== 0x1f || start[1] !== 0x8b) return all
  // With this flush, an archive that was cut off gives what it has.
  return pipeline(Readable.from(all), createGunzip({ finishFlush: constants.Z_SYNC_FLUSH }), () => {})
}

/** PowerShell's `>` writes UTF-16. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : 'utf-8'
}

/**
 * The size of a log, where it is known.
 * @throws A LogError where there is no such file.
 */
export function sizeOf(file: string): number | undefined {
  if (file === '-') return undefined
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats) throw new LogError(`cannot find the file ${file}.`)
  if (stats.isDirectory())
    throw new LogError(`${file} is a folder. Name the logs in it, as in ${file}/*.log.`)
  return stats.isFile() ? stats.size : undefined
}

/** The lines of a file, or of stdin for `-`, some at a time. One that is too long is `undefined`, and is never held. */
export async function* linesOf(
  file: string,
  onBytes: (count: number) => void,
): AsyncGenerator<(string | undefined)[]> {
  async function* counted(): Chunks {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      onBytes(chunk.length)
      yield chunk
    }
  }
  const [start, chunks] = await peek(await unzipped(counted()))
  const decoder = new TextDecoder(encodingOf(start))
  let begun = ''
  let isSkipping = false
  let endsInReturn = false
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true })
    const lines: (string | undefined)[] = text
      .slice(Number(endsInReturn && text[0] === '\n'))
      .split(/\r\n?|\n/)
    endsInReturn = text.endsWith('\r')
    const last = lines.pop()!
    if (lines.length > 0) {
      const first = begun + lines[0]
      lines[0] = isSkipping ? '' : first.length > LONGEST_LINE ? undefined : first
      begun = ''
      isSkipping = false
    }
    if (!isSkipping) begun += last
    if (begun.length > LONGEST_LINE) {
      lines.push(undefined)
      begun = ''
      isSkipping = true
    }
    yield lines
  }
  yield [begun + decoder.decode()]
}
