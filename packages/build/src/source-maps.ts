import remapping from '@jridgewell/remapping'
import { decode, encode } from '@jridgewell/sourcemap-codec'

/** A source map, as JSON has it. */
export interface SourceMap {
  version: 3
  file?: string
  sourceRoot?: string
  sources: string[]
  sourcesContent?: string[]
  names: string[]
  mappings: string
}

/** A map in which what came from one source has no origin. */
export function withoutSource(map: SourceMap, source: string): SourceMap {
  const dropped = map.sources.findIndex((each) => each.endsWith(source))
  if (dropped < 0) return map
  const lines = decode(map.mappings).map((segments) =>
    segments.map((segment): typeof segment => {
      if (segment[1] === dropped) return [segment[0]]
      if (segment.length !== 1 && segment[1] > dropped) segment[1]--
      return segment
    }),
  )
  const isKept = (_item: string, index: number): boolean => index !== dropped
  return {
    ...map,
    sources: map.sources.filter(isKept),
    sourcesContent: map.sourcesContent?.filter(isKept),
    mappings: encode(lines),
  }
}

/** A compiler's map of woven code, led on to the user's file. It keeps the compiler's own way to name that file. */
export function compose(compiled: SourceMap | string, woven: SourceMap): SourceMap {
  const outer: SourceMap = typeof compiled === 'string' ? JSON.parse(compiled) : compiled
  if (outer.sources.length === 0) return outer
  const { names, mappings } = remapping([outer, woven], () => null)
  return {
    ...outer,
    names,
    mappings: mappings as string,
    sourcesContent: outer.sourcesContent && woven.sourcesContent,
  }
}

const COMMENT = '//# sourceMappingURL=data:application/json;'

/** The comment that holds a map. */
export const inlineComment = (map: SourceMap): string =>
  `${COMMENT}base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`

/** Code with its map in a last comment. */
export const withInlineMap = ({ code, map }: { code: string; map: SourceMap }): string =>
  `${code}\n${inlineComment(map)}`

/** Takes the map out of the last line of some code, if it is there. */
export function splitInlineMap(text: string): { code: string; map?: string } {
  const start = text.lastIndexOf(COMMENT)
  const comment = text.slice(start).trimEnd()
  if (start < 0 || comment.includes('\n')) return { code: text }
  return {
    code: text.slice(0, start),
    map: Buffer.from(comment.slice(comment.indexOf(',') + 1), 'base64').toString(),
  }
}
