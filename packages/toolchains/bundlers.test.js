import { installPrePass } from './support/project'
import { BY_AUTO, misplace, testShop, testShopSpec } from './support/shop'

let project
beforeAll(() => void (project = installPrePass('bundlers', 'shop')))
const run = () => project.run('node --enable-source-maps dist/main.js')

describe.each([
  'vite build --ssr src/main.ts --sourcemap',
  'rollup -c',
  'rolldown -c',
  'node esbuild.js',
  'tsup',
  'webpack --mode production',
  'rspack build',
])('%s', (command) => {
  testShop(
    () => project,
    () => project.attempt(`rm -rf dist && ${command}`),
    run,
  )
})

describe('vitest', () => {
  testShopSpec(
    () => project,
    (flags, env) => project.attempt(`${env} vitest run --globals --coverage.reporter json-summary ${flags}`),
    ['--coverage.enabled --coverage.provider v8', '--coverage.enabled --coverage.provider istanbul'],
  )
})

test("options that are given directly overrule package.json's, also through webpack's cache", async () => {
  const build = () => (project.run('webpack --mode production'), run())
  await project.withOptions({ auto: true }, async () => {
    expect(build()).toContain(BY_AUTO)
    const given = (text) => text.replace('logweave()', 'logweave({ auto: false })')
    expect(await project.with('webpack.config.js', given, build)).not.toContain(BY_AUTO)
  })
})

test.each([
  ['webpack --watch --mode production', /compiled successfully/],
  ['rollup -c --watch', /created dist/],
])('%s goes on after a mistake', async (command, success) => {
  const watch = project.start(...command.split(' '))
  try {
    await watch.until(success)
    await project.with('src/till.ts', misplace, () => watch.until(/goes on a member/))
    await watch.until(success)
    expect(run()).toContain('Till.ring -> done')
  } finally {
    await watch.stop()
  }
})

test('a barrel that is not listed gets a warning with the line to add', () => {
  project.write('src/logging.ts', "export { Log } from 'logweave'")
  expect(project.attempt('rolldown -c --input src/logging.ts')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('"importSources": ["./src/logging.ts"]'),
  })
})
