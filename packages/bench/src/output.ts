import pino from 'pino'

/** What has been written. `lines` fills only while it is an array. */
export const written: { bytes: number; lines?: string[] } = { bytes: 0 }

/** Reads the whole line, so that a string built lazily is paid for. */
export function log(line: string): void {
  written.bytes = (written.bytes + Buffer.byteLength(line)) & 0xfffffff
  written.lines?.push(line)
}

/** A real pino logger that writes to `log`. */
export const logger = pino({}, { write: log })

/** The same, with pino's own serializers for a request and a response. */
export const httpLogger = pino({ serializers: pino.stdSerializers }, { write: log })
