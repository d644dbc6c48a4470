// The default line, with what class-logger's does not have: the names of arguments, a duration and fields.
import { cut, jsonText, lineOf, type LoggedCall, Reader, writeLine } from '../../core'
import { withNames } from './named-arguments'

/** `. Duration: 1.23ms` */
export const durationText = (ms: number): string => `. Duration: ${ms.toFixed(2)}ms`

/** `{"jobId":7}` */
export const fieldsText = (reader: Reader, fields: unknown): string =>
  cut(jsonText(reader.copy(fields, '')), reader.rules.length)

/** Gives what makes `food=milk, rest=[1, 2]` of the texts of arguments. */
export const namedList =
  (argNames: string[]) =>
  (texts: string[]): string =>
    withNames(texts, argNames, '=').join(', ')

/** Writes that line. */
export function writeDefaultLine(call: LoggedCall, argNames: string[] | undefined): void {
  const { durationMs, scope, rules } = call
  const duration = durationMs === undefined ? '' : durationText(durationMs)
  const fields = scope?.fields ? `. Fields: ${fieldsText(new Reader(rules), scope.fields)}` : ''
  const line = lineOf(call, argNames && namedList(argNames))
  writeLine(call, duration || fields ? `${line.slice(0, -1)}${duration}${fields}.` : line)
}
