// Reads the lines of one log in order, since a record may be spread over several.
import { LONGEST_LINE } from './lines'
import { findIn, type Found, type Origin, parse, recordsIn, STAMP, wrappedIn } from './records'

/** What one or more lines have come to. */
export interface Piece {
  found: Found[]
  /** Its text, and the number of its first line. */
  text: string
  line: number
}

type Text = Omit<Piece, 'found'>

const UNKNOWN: Origin = { source: '', stamp: undefined }
/** How Kubernetes keeps a log on disk. `P` marks a part of a long line. */
const CRI_PREFIX = /^(\S{20,40}) (stdout|stderr) ([PF]) /
/** What PM2 puts before each chunk that it has read: `0|shop  | `, and with `--time` a time. */
const PM2_PREFIX = RegExp(
  `^(?:\\d{1,5}\\|[\\w.-]{1,100} {0,100}\\| )?(?:${STAMP.source}(?: [+-]\\d\\d:\\d\\d)?: )?`,
)
const MOST_CHUNKS = 64

const pieceOf = ({ text, line }: Text, origin = UNKNOWN): Piece => ({
  found: recordsIn(text, origin),
  text,
  line,
})

/** Whether a text begins a record that it does not finish. */
const isBegun = (text: string): boolean => /^{(?:"|$)/.test(text) && !(text.endsWith('}') && parse(text))

/** That reader. */
export class RecordReader {
  /** By stream: the parts of a line that a container's runtime, or PM2 with `--log-type json`, has cut. */
  private readonly parts = new Map<unknown, Text>()
  /** The lines of an object that is laid out over many, as the AWS command and jq do. */
  private laidOut: Text[] = []
  private laidOutLength = 0
  /** The chunks of a record that PM2 has put on lines of their own. */
  private chunks: Text[] = []

  /** Takes a line, and gives what is complete with it. */
  read(text: string, line: number): Piece[] {
    if (/^\s*[[{]$/.test(text)) return this.beginLaidOut({ text, line })
    if (this.laidOut.length > 0) return this.addLaidOut({ text, line })
    const cri = text[0] === '{' ? null : CRI_PREFIX.exec(text)
    if (cri) return this.join(cri[2], { text: text.slice(cri[0].length), line }, cri[3] === 'F', cri[1])
    const wrapper = (/"(?:stream|process_id)":/.test(text) && findIn(text)?.record) || {}
    const { log, stream, time, date, kubernetes, message, process_id: pm2Id, type } = wrapper
    // Docker's own file has each line as a string, with its line end. Fluent Bit has taken that off.
    if (typeof log === 'string' && typeof stream === 'string' && !date && !kubernetes) {
      const isLast =
        log.endsWith('\n') || (!this.parts.has(stream) && log.endsWith('}') && !!findIn(log)?.record.callId)
      return this.join(stream, { text: log, line }, isLast, typeof time === 'string' ? time : undefined)
    }
    if (typeof message === 'string' && pm2Id !== undefined && !('callId' in wrapper))
      return this.joinPm2(`${pm2Id} ${type}`, message, line)
    return this.addChunk({ text, line })
  }

  /** Gives what is left at the end. */
  end(): Piece[] {
    return [
      ...this.giveUpLaidOut(),
      ...this.giveUpChunks(),
      ...[...this.parts.values()].map((part) => pieceOf(part)),
    ]
  }

  private join(stream: string, part: Text, isLast: boolean, stamp: string | undefined): Piece[] {
    const before = this.parts.get(stream)
    const whole = before ? { ...before, text: before.text + part.text } : part
    this.parts.delete(stream)
    if (isLast || whole.text.length > LONGEST_LINE) return [pieceOf(whole, { source: '', stamp })]
    this.parts.set(stream, whole)
    return []
  }

  private joinPm2(stream: string, message: string, line: number): Piece[] {
    return message.split('\n').flatMap((part, index, all) => {
      const text = part.replace(PM2_PREFIX, '')
      const isLast = index < all.length - 1 || !isBegun((this.parts.get(stream)?.text ?? '') + text)
      return text || this.parts.has(stream) ? this.join(stream, { text, line }, isLast, undefined) : []
    })
  }

  private addChunk(given: Text): Piece[] {
    const piece = pieceOf(given)
    const bare = given.text.replace(PM2_PREFIX, '')
    // An earlier PM2 puts the time before each chunk, and no line end after it.
    if (piece.found.length === 0 && bare !== given.text && bare.endsWith('}'))
      piece.found = recordsIn(given.text.replace(RegExp(`(?<=.)${STAMP.source}: `, 'g'), ''), UNKNOWN)
    // A chunk may hold an object that is whole by itself.
    const mayBeChunk = this.chunks.length > 0 || (bare !== given.text && isBegun(bare))
    const isWhole = piece.found.length > 0 && (!mayBeChunk || 'callId' in piece.found[0].record)
    if (isWhole) return [...this.giveUpChunks(), piece]
    if (this.chunks.length === 0) return isBegun(bare) ? (this.chunks.push(given), []) : [piece]

    const [first] = this.chunks
    this.chunks.push({ ...given, text: bare })
    const joined = bare.endsWith('}') && this.chunks.map(({ text }) => text).join('')
    if (joined && parse(joined.replace(PM2_PREFIX, '')))
      return ((this.chunks = []), [pieceOf({ ...first, text: joined })])
    return this.chunks.length > MOST_CHUNKS ? this.giveUpChunks() : []
  }

  private giveUpChunks(): Piece[] {
    return this.chunks.splice(0).map((chunk) => pieceOf(chunk))
  }

  /** Only the innermost object is held, so that a long document is never held whole. An event or a list of fields counts as one. */
  private beginLaidOut(given: Text): Piece[] {
    const [first] = this.laidOut
    const isFieldList = first?.text.trim() === '[' && /^\s/.test(first.text) && given.text.trim() === '{'
    const isEvent = this.laidOut.slice(1, 12).some(({ text }) => /^\s+"(?:phase|callId)":/.test(text))
    if (isFieldList || (isEvent && /^\s/.test(given.text))) return this.addLaidOut(given)
    const before = [...this.giveUpChunks(), ...this.giveUpLaidOut()]
    this.laidOut = [given]
    return before
  }

  private addLaidOut(given: Text): Piece[] {
    const [first] = this.laidOut
    this.laidOut.push(given)
    this.laidOutLength += given.text.length
    const isClosed = given.text.replace(/,$/, '') === first.text.replace('{', '}').replace('[', ']')
    // A line that is not indented belongs to no such object.
    if (!isClosed)
      return this.laidOutLength > LONGEST_LINE || /^\S/.test(given.text) ? this.giveUpLaidOut() : []
    const text = this.laidOut
      .map((each) => each.text)
      .join('')
      .replace(/,$/, '')
    const value = parse(text)
    if (!value) return this.giveUpLaidOut()
    this.laidOut = []
    this.laidOutLength = 0
    return [{ found: wrappedIn(value, UNKNOWN), text, line: first.line }]
  }

  private giveUpLaidOut(): Piece[] {
    this.laidOutLength = 0
    return this.laidOut.splice(0).map((each) => pieceOf(each))
  }
}
