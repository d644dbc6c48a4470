// The default line, with what class-logger's does not have: the names of arguments, a duration and fields.
import { cut, type Join, jsonText, lineOf, type LoggedCall, Reader, writeLine } from '../../core'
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

function withExtras(line: string, { durationMs, scope, rules }: LoggedCall): string {
  return (
    line.slice(0, -1) +
    (durationMs === undefined ? '' : durationText(durationMs)) +
    (scope?.fields ? `. Fields: ${fieldsText(new Reader(rules), scope.fields)}` : '') +
    '.'
  )
}

/** Writes that line. */
export function writeDefaultLine(call: LoggedCall, joinArgs: Join | undefined): void {
  const line = lineOf(call, joinArgs)
  writeLine(call, call.durationMs === undefined && !call.scope?.fields ? line : withExtras(line, call))
}
