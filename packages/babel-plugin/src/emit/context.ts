// Under `callTree`, a body runs in the context of its call. So it moves into an arrow, which a sink can be handed, and
// which keeps `this`, `arguments`, `super` and `new.target` as they were.
import template from '@babel/template'
import * as t from '@babel/types'
import { contains, eachChildWithSameThis } from '../syntax/walk'
import type { Emitter } from './emitter'
import { hoistedNames } from './hoisting'
import { named } from './naming'

// Unless a sink has to run the body, the arrow is called directly: a deep recursion has no room for more frames.
const SYNCHRONOUS = template.statements(
  `const RUN = ARROW;
  if (CALL.context?.enter()) {
    RESULT = CALL.context.run(RUN, NAMES);
  } else {
    RESULT = RUN(NAMES);
  }`,
)

const ASYNC = template.statements(
  `const RUN = ARROW;
  return await (CALL.context ? CALL.context.run(RUN, NAMES) : RUN(NAMES));`,
)

const LEAVE = template.statement('CALL.context?.leave();')

/** The parameters that the body declares again. In the arrow they would start out undefined, so it takes them too. */
function repeatedParams({ params }: t.Function, body: t.Statement[]): string[] {
  const hoisted = hoistedNames(body, true)
  return params
    .flatMap((param) => Object.keys(t.getBindingIdentifiers(param)))
    .filter((name) => hoisted.has(name))
}

const readsArguments = (body: t.Statement[]): boolean =>
  body.some((statement) =>
    contains(statement, (node) => t.isIdentifier(node, { name: 'arguments' }), eachChildWithSameThis),
  )

/**
 * A stack trace has a frame for the direct call of the arrow, and the source map has to lead it to the function. The
 * branch for a sink has lines of its own and no place, or V8's coverage would count it as the user's, and not taken.
 */
function placeDirectCall({ alternate }: t.IfStatement, { loc }: t.Function, name: string | undefined): void {
  t.traverseFast(alternate, (node) => {
    if (t.isCallExpression(node) && loc) node.callee.loc = { ...loc, end: loc.start, identifierName: name }
  })
}

/** What `callTree` changes in a function. */
export interface Contextual {
  /** Takes the place of the body, before its returns are rewritten. */
  body?: t.Statement[]
  /** Runs however the body ends. */
  finalizer?: t.Statement
}

/** Works that out. The arrow gets the function's name, for stack traces. The variable `result` takes its value. */
export function contextual(
  fn: t.Function & { body: t.BlockStatement },
  { name, isPlainFunction }: { name?: string; isPlainFunction?: boolean },
  local: (hint: string) => string,
  result: string,
  { mayBeSloppy }: Emitter,
): Contextual {
  const statements = fn.body.body
  const repeated = repeatedParams(fn, statements)
  // In sloppy code `arguments[0]` follows the first parameter, and would not follow the arrow's.
  if (isPlainFunction && mayBeSloppy && repeated.length > 0 && readsArguments(statements)) return {}
  const CALL = local('call')
  const names = (): t.Identifier[] => repeated.map((each) => t.identifier(each))
  const ARROW = named(t.arrowFunctionExpression(names(), t.blockStatement(statements), fn.async), name)
  const pieces = { CALL, RUN: local('run'), ARROW, NAMES: names() }
  if (fn.async) return { body: ASYNC(pieces) }
  const body = SYNCHRONOUS({ ...pieces, RESULT: result })
  placeDirectCall(body[1] as t.IfStatement, fn, name)
  return { body, finalizer: LEAVE({ CALL }) }
}
