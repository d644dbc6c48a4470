// ts-node and the other compilers that hook `require`.
import { nodeOf } from './support/node'
import { installPrePass, linesOf } from './support/project'
import { BY_AUTO, misplace, SHOP_LINES } from './support/shop'

const OURS = 'logweave-build/register'
const TS_NODE = 'node_modules/ts-node/dist/bin.js'
const LOGGED = { stdout: `${SHOP_LINES.join('\n')}\n`, stderr: '', status: 0 }
let project, nodes
beforeAll(() => {
  project = installPrePass('ts-node', 'shop')
  project.run(
    `rm src/till.spec.ts && sed -i "s/[.]js'/'/" src/main.ts && sed -i s/nodenext/commonjs/ tsconfig.json`,
  )
  nodes = { 20: nodeOf(20), 24: 'node' }
})

describe.each([20, 24].flatMap((node) => ['typescript-4', 'typescript'].map((compiler) => [node, compiler])))(
  'on Node %s with %s',
  (node, compiler) => {
    const run = (line) =>
      project.attempt(`TS_NODE_COMPILER=${compiler} ${line.replace('NODE ', `${nodes[node]} `)} src/main.ts`)

    test.each([
      `NODE ${TS_NODE} -r ${OURS}`,
      `NODE ${TS_NODE} -T -r ${OURS}`,
      `NODE -r ${OURS} -r ts-node/register`,
      `NODE -r ts-node/register -r ${OURS}`,
      `NODE --import ${OURS} ${TS_NODE}`,
      `NODE --import ${OURS} -r ts-node/register`,
      `NODE_OPTIONS="-r ${OURS}" NODE ${TS_NODE}`,
    ])('%s logs, with a throw at its own line', (line) => expect(run(line)).toEqual(LOGGED))

    test('a type error in a logged method is reported at its own line', async () => {
      const wrong = (source) => source.replace('price < 0', "price < 'none'")
      const { stderr, status } = await project.with('src/till.ts', wrong, () =>
        run(`NODE ${TS_NODE} -r ${OURS}`),
      )
      expect([status, stderr]).toEqual([1, expect.stringContaining('till.ts(19,9): error TS2365')])
    })
  },
)

test('options count, and a misplaced decorator is refused', async () => {
  const run = () => project.attempt(`ts-node -r ${OURS} src/main.ts`)
  expect((await project.withOptions({ auto: true }, run)).stdout).toContain(BY_AUTO)
  expect((await project.with('src/till.ts', misplace, run)).stderr).toMatch(
    /till\.ts:24:1: logweave: @Log goes on a member/,
  )
})

describe.each([20, 24])('on Node %s', (node) => {
  test.each([`-r ${OURS} -r @swc-node/register`, `-r @swc-node/register -r ${OURS}`])('%s', (flags) =>
    expect(project.attempt(`${nodes[node]} ${flags} src/main.ts`)).toEqual(LOGGED),
  )

  test("ts-node's loader for ES modules", () => {
    project.run(
      `mkdir -p esm && cp -r src tsconfig.json esm && sed -i "s/till'/till.js'/" esm/src/main.ts && sed -i s/commonjs/nodenext/ esm/tsconfig.json`,
    )
    project.write('esm/package.json', '{ "type": "module" }')
    const printed = project.run(
      `cd esm && ${nodes[node]} --no-warnings --loader ts-node/esm --import ${OURS} src/main.ts`,
    )
    expect(linesOf(printed)).toEqual(SHOP_LINES)
  })
})

test('ts-node-dev logs with type checks on, and restarts on an edit', async () => {
  const watch = project.start('env', `NODE_OPTIONS=-r ${OURS}`, 'ts-node-dev', '--respawn', 'src/main.ts')
  try {
    await watch.until(/Res: 3\.\n1 till\.ts:19/)
    await new Promise((resolve) => setTimeout(resolve, 1000))
    const afterEdit = await project.with(
      'src/till.ts',
      (source) => source.replace('+= price', '+= 2 * price'),
      () => watch.until(/Res: \d+\./),
    )
    expect(afterEdit).toBe('Res: 6.')
  } finally {
    await watch.stop()
  }
})

test('ts-node-dev with its own -r says what to write instead', () => {
  const { stderr } = project.attempt(`ts-node-dev -r ${OURS} src/main.ts`)
  expect(stderr).toContain(`NODE_OPTIONS="-r ${OURS}"`)
})
