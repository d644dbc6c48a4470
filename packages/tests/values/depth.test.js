import { compile, IMPORTS } from '../support/compile'
import { runNode } from '../support/node'

const OUTPUTS = {
  line: '{}',
  event: '{ sink: (event) => (text ??= JSON.stringify(event)) }',
  "formatter's data":
    "{ formatter: { start: ({ args }) => JSON.stringify(args, withMaps), end: () => '' }, redact: ['pin'] }",
  tree: '{ formatter: tree().formatter }',
}

const program = (config) => `${IMPORTS}
  import { tree } from 'logweave/tree'
  class Box { constructor(value) { this.value = value } }
  class Sink { @Log() take(value) {} }
  const links = {
    array: (next) => [next],
    object: (next) => ({ next }),
    map: (next) => new Map([['next', next]]),
    set: (next) => new Set([next]),
    instance: (next) => new Box([next]),
    error: (next) => Object.assign(new Error('failed', { cause: next }), { stack: '' }),
    toJSON: (next) => ({ toJSON: () => ({ next }) }),
  }
  const withMaps = (_key, value) => (value instanceof Map ? Object.fromEntries(value) : value)
  let text
  const limits = { depth: Infinity, length: Infinity }
  setConfig({ limits, log: (line) => (text ??= line), ...${config} })
  const levels = {}
  for (const [name, link] of Object.entries(links)) {
    let chain
    for (let level = 0; level < 3000; level++) chain = link(chain)
    text = undefined
    new Sink().take(chain)
    levels[name] = text.includes('Unreadable') ? 'unreadable' : text.match(/[[{]|caused by/g).length
  }
  console.log(JSON.stringify(levels))`

// Optimised code has smaller frames, and would hide a walk that is too deep for the stack at its first call.
test.each(Object.entries(OUTPUTS))(
  'with no limits, 1,000 levels of any chain fit in the %s',
  (_name, config) => {
    const { stdout, stderr } = runNode({ 'main.mjs': compile(program(config)) }, ['--no-opt', 'main.mjs'])
    expect(stderr).toBe('')
    const levels = Object.entries(JSON.parse(stdout))
    expect(levels).toHaveLength(7)
    // The list of arguments and the event add a bracket each.
    expect(levels.filter(([, count]) => !(count >= 1000 && count <= 1002))).toEqual([])
  },
)
