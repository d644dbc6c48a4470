// Under `callTree`, a body runs in the context of its call. A synchronous one sets that in place, where it can. Any
// other moves into an arrow, which keeps `this`, `arguments`, `super` and `new.target` as they were.
import template from '@babel/template'
import * as t from '@babel/types'
import type { Rerun } from '../plan/types'
import { contains, eachChildOfStatement, eachChildWithSameThis } from '../syntax/walk'
import type { Emitter } from './emitter'
import { named } from './naming'

const IN_PLACE = template.statements(`
  if (CALL.context?.enter()) RESULT = CALL.context.rerun(THIS, arguments, ITSELF);
  else {
    BODY
  }`)

const IN_ARROW = template.statements(
  `const RUN = ARROW;
  return CALL.context?.enter() ? CALL.context.run(RUN, NAMES) : RUN(NAMES);`,
)

const IN_ASYNC_ARROW = template.statements(
  `const RUN = ARROW;
  return await (CALL.context ? CALL.context.run(RUN, NAMES) : RUN(NAMES));`,
)

const LEAVE = template.statement('CALL.context?.leave();')

/** The names that `var` declares, and functions in blocks, which sloppy code hoists likewise. */
function collectHoisted(node: t.Node, names: Set<string>): void {
  if (t.isVariableDeclaration(node, { kind: 'var' }))
    for (const name of Object.keys(t.getBindingIdentifiers(node))) names.add(name)
  if (t.isFunctionDeclaration(node) && node.id) names.add(node.id.name)
  eachChildOfStatement(node, (child) => collectHoisted(child, names))
}

/** The parameters that the body declares again. In the arrow they would start out undefined, so it takes them too. */
function repeatedParams({ params }: t.Function, body: t.Statement[]): string[] {
  const hoisted = new Set<string>()
  for (const statement of body) collectHoisted(statement, hoisted)
  return params
    .flatMap((param) => Object.keys(t.getBindingIdentifiers(param)))
    .filter((name) => hoisted.has(name))
}

const readsArguments = (body: t.Statement[]): boolean =>
  body.some((statement) =>
    contains(statement, (node) => t.isIdentifier(node, { name: 'arguments' }), eachChildWithSameThis),
  )

/** A stack trace has a frame for each call of the arrow, and the source map has to lead it to the function. */
function placeCalls(statement: t.Statement, { loc }: t.Function): void {
  t.traverseFast(statement, (node) => {
    if (t.isCallExpression(node) && loc) node.callee.loc = { ...loc, end: loc.start }
  })
}

/** What `callTree` changes in a function. */
export interface Contextual {
  /** Takes the place of the body, before its returns are rewritten. */
  body?: t.Statement[]
  /** Goes around the body, after that. */
  around?(body: t.Statement[], result: string): t.Statement[]
  /** Runs however the body ends. */
  finalizer?: t.Statement
}

/** Works that out. An arrow gets the function's name, for stack traces. */
export function contextual(
  fn: t.Function & { body: t.BlockStatement },
  {
    name,
    isArrow,
    rerun,
    isPlainFunction,
  }: { name?: string; isArrow?: boolean; rerun?: Rerun; isPlainFunction?: boolean },
  local: (hint: string) => string,
  { mayBeSloppy }: Emitter,
): Contextual {
  const CALL = local('call')
  const finalizer = fn.async ? undefined : LEAVE({ CALL })
  if (rerun) {
    const ITSELF = 'variable' in rerun ? rerun.variable : null
    const THIS = isArrow ? t.buildUndefinedNode() : t.thisExpression()
    return { finalizer, around: (BODY, RESULT) => IN_PLACE({ CALL, RESULT, THIS, ITSELF, BODY }) }
  }

  const statements = fn.body.body
  const repeated = repeatedParams(fn, statements)
  // In sloppy code `arguments[0]` follows the first parameter, and would not follow the arrow's.
  if (isPlainFunction && mayBeSloppy && repeated.length > 0 && readsArguments(statements)) return {}
  const names = (): t.Identifier[] => repeated.map((each) => t.identifier(each))
  const ARROW = named(t.arrowFunctionExpression(names(), t.blockStatement(statements), fn.async), name)
  const body = (fn.async ? IN_ASYNC_ARROW : IN_ARROW)({ CALL, RUN: local('run'), ARROW, NAMES: names() })
  placeCalls(body[1], fn)
  return { body, finalizer }
}
