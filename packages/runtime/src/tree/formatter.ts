import {
  argumentsText,
  chosen,
  escapeControls,
  type IClassLoggerFormatter,
  type IClassLoggerFormatterStartData,
  titleOf,
} from '../core'
import { unlessHidden, withNames, withReader } from '../parts/formatters'
import { valueText } from './value-text'

/** Deeper calls get a number in place of more bars, so that a line stays on the screen. */
const MOST_BARS = 24
const [BOLD, DIM, RED] = [1, 2, 31]
/** Each root gets one of these, so that the eye can follow it among others. */
const ROOT_COLOURS = [36, 35, 33, 32, 34]

/** Escapes a part of a line, and colours it. No other text goes into a line. */
type Paint = (text: string, style?: number) => string

const coloured: Paint = (text, style) =>
  text && style ? `\x1b[${style}m${escapeControls(text)}\x1b[0m` : escapeControls(text)

function margin({ rootId, depth = 0 }: IClassLoggerFormatterStartData, paint: Paint): string {
  if (rootId === undefined) return ''
  const bars = '│ '.repeat(Math.min(depth, MOST_BARS)) + (depth > MOST_BARS ? `[${depth}] ` : '')
  return `${paint(`#${rootId}`, ROOT_COLOURS[rootId % ROOT_COLOURS.length])} ${paint(bars, DIM)}`
}

function nameOf({
  className,
  propertyName,
  declaredIn,
  classInstance,
}: IClassLoggerFormatterStartData): string {
  if (propertyName === 'construct' && classInstance === undefined) return `new ${className}`
  return titleOf(className, propertyName) + (declaredIn ? `@${declaredIn}` : '')
}

const argsText = ({ args, argNames = [] }: IClassLoggerFormatterStartData): string =>
  withReader((reader) =>
    argumentsText(
      args,
      reader,
      (arg) => valueText(reader, unlessHidden(arg, reader)),
      (texts) => withNames(texts, argNames, ': ').join(', '),
    ),
  )

const textOf = (value: unknown): string => withReader((reader) => valueText(reader, value))

const instanceText = ({ include, classInstance }: IClassLoggerFormatterStartData, isEnd: boolean): string =>
  chosen(include.classInstance, isEnd) && typeof classInstance === 'object'
    ? ` this: ${withReader((reader) => valueText(reader, (reader.receiver = classInstance)))}`
    : ''

/** Every call below has them too, so they stand on a start line only at the top. */
const fieldsText = ({ fields, depth }: IClassLoggerFormatterStartData): string =>
  fields && !depth ? ` ${textOf(fields)}` : ''

/** ` (1.2ms)`, or nothing. */
export function durationText(ms: number | undefined): string {
  if (ms === undefined) return ''
  return ms < 1000 ? ` (${ms.toFixed(ms < 1 ? 2 : ms < 10 ? 1 : 0)}ms)` : ` (${(ms / 1000).toFixed(1)}s)`
}

/** Makes the tree's formatter. `hasColour` is asked for each line, since errors may go to another stream. */
export function treeFormatter(hasColour: (isError: boolean) => boolean): IClassLoggerFormatter {
  const paintFor = (isError: boolean): Paint => (hasColour(isError) ? coloured : escapeControls)
  return {
    start(data) {
      const paint = paintFor(false)
      const args = chosen(data.include.args, false) ? argsText(data) : data.args.length ? '…' : ''
      return (
        margin(data, paint) +
        paint(nameOf(data), BOLD) +
        paint(`(${args})${instanceText(data, false)}`) +
        paint(fieldsText(data), DIM)
      )
    },
    end(data) {
      const { error, result, include } = data
      const paint = paintFor(error)
      const args = chosen(include.args, true) && include.start === false ? `(${argsText(data)})` : ''
      const outcome = include.result && (error || result !== undefined) ? `: ${textOf(result)}` : ''
      return (
        margin(data, paint) +
        paint(`${error ? '✗' : '←'} ${nameOf(data)}`, error ? RED : DIM) +
        paint(args + outcome + instanceText(data, true), error ? RED : undefined) +
        paint(durationText(data.durationMs), DIM)
      )
    },
  }
}
