import type * as t from '@babel/types'
import type { Found } from '../find/decorators'
import type { Diagnostics } from './diagnostics'

/** The text of a member up to its key, if the parser gave the member no decorators at all. */
function textBeforeKey(member: t.Node, code: string): string {
  if ('decorators' in member || !('key' in member) || code[member.start ?? -1] !== '@') return ''
  return code.slice(member.start!, member.key.start ?? 0)
}

/** Refuses a file whose parser has thrown our decorators away, as Flow's does with those on members. */
export function checkNoneDropped({ classes, imports }: Found, code: string, diagnostics: Diagnostics): void {
  const names = [...imports.keys()].map(({ identifier }) => identifier.name)
  for (const member of classes.flatMap(({ node }) => node.body.body)) {
    const written = textBeforeKey(member, code).match(/(?<=@)[\p{ID_Continue}$]+/gu)
    if (!written?.some((name) => names.includes(name))) continue
    throw diagnostics.error(
      member,
      "another plugin's parser has dropped this decorator. React Native's preset uses such a parser for files " +
        'that contain "@flow". Remove that comment: Babel then parses the file, Flow types included.',
    )
  }
}
