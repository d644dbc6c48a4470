// What holds for `projects/shop` in every host of the pre-pass.
import { linesOf } from './project'

/** What the program prints. Its last line says that the other decorator ran, and where the throw was. */
export const SHOP_LINES = [
  'Till.construct. Args: [[Redacted]].',
  'Till.ring -> done. Args: [{"price":3}]. Res: 3.',
  '1 till.ts:19',
]

/** The line that only `auto` gives. */
export const BY_AUTO = 'Drawer.open -> done'

/** Puts `@Log` on a class, at line 24 of till.ts. */
export const misplace = (source) => source.replace('export class Drawer', '@Log() export class Drawer')

/** The tests that every host has to pass. `build` gives a command's result, and `run` what the program prints. */
export function testShop(project, build, run) {
  const output = () => {
    expect(build()).toMatchObject({ status: 0 })
    return run()
  }
  const failure = () => {
    const { stdout, stderr, status } = build()
    expect(status).not.toBe(0)
    return stdout + stderr
  }

  test('logs, keeps the other decorator, and maps a throw to its line', () =>
    expect(linesOf(output())).toEqual(SHOP_LINES))

  test('follows the options in package.json there and back, whatever it has cached', async () => {
    expect(await project().withOptions({ auto: { include: ['src'] } }, output)).toContain(BY_AUTO)
    expect(output()).not.toContain(BY_AUTO)
  })

  test('refuses a misplaced decorator, with its file, line and mend', async () => {
    const text = await project().with('src/till.ts', misplace, failure)
    expect(text).toMatch(/till\.ts[:(]24/)
    expect(text).toContain("@LogClass({ methods: 'all' })")
  })

  test('refuses a wrong option, with its line', async () => {
    expect(await project().withOptions({ atuo: true }, failure)).toMatch(
      /package\.json[:(]\d\d?[^]*unknown plugin option "atuo"|"atuo"[^]*package\.json:\d/,
    )
  })
}

/** The same for a test runner. `run` takes more flags, and gives the command's result. */
export function testShopSpec(project, run, coverageFlags) {
  const text = (flags = '', env = '') => {
    const { stdout, stderr, status } = run(flags, env)
    return `${stdout}${stderr} status ${status}`
  }

  test('logs, and follows the options in package.json', async () => {
    expect(text()).toMatch(/LOGGED 2[^]*status 0/)
    expect(await project().withOptions({ auto: true }, text)).toMatch(/LOGGED 4[^]*status 0/)
  })

  test('maps a throw to its line', () => expect(text('', 'FAIL=1')).toMatch(/till\.ts:19:/))

  test('refuses a misplaced decorator', async () =>
    expect(await project().with('src/till.ts', misplace, text)).toMatch(
      /till\.ts:24:1: logweave: @Log goes on a member[^]*status 1/,
    ))

  test.each(coverageFlags)('counts no generated code in coverage: %s', (flags) => {
    expect(text(flags)).toContain('status 0')
    const summary = JSON.parse(project().read('coverage/coverage-summary.json'))
    const [, { branches, statements, functions }] = Object.entries(summary).find(([file]) =>
      file.endsWith('till.ts'),
    )
    expect([branches.pct, statements.pct, functions.pct]).toEqual([100, 100, 100])
  })
}
