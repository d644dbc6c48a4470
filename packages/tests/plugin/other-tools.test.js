// Generated code beside other compilers, and at sizes that other people's generators reach.
import { setConfig } from 'logweave'
import { consoleSink } from 'logweave/tree'
import { capture } from '../support/capture'
import { compile, execute, IMPORTS, run } from '../support/compile'

const { lines } = capture()

test('an async generator that Babel has lowered ends with what its promise gives', async () => {
  const source = `${IMPORTS} export class Files { @Log({ include: { start: false, args: false } }) async *read(promise) { return promise } }`
  const { Files } = execute(
    compile(source, {
      presets: [['@babel/preset-env', { targets: 'chrome 60', modules: 'cjs' }], '@babel/preset-typescript'],
    }),
  )
  expect(await new Files().read(Promise.resolve('text')).next()).toEqual({ done: true, value: 'text' })
  await expect(new Files().read(Promise.reject('gone')).next()).rejects.toBe('gone')
  expect(lines()).toEqual(['Files.read -> done. Res: text.', '! Files.read -> error. Res: gone.'])
})

test('a method of 150,000 statements compiles', () => {
  const source = `export class Long { @Log() count(n) { ${'n++;'.repeat(150_000)} return n } }`
  expect(new (run(source, {}, { compact: true }).Long)().count(0)).toBe(150_000)
  expect(lines()).toHaveLength(2)
})

test.each([
  ['above', '@Log() @cached'],
  ['below', '@cached @Log()'],
])('@Log %s a decorator that replaces the method logs the body', (_place, decorators) => {
  function cached(_target, _key, descriptor) {
    const { value } = descriptor
    let known
    descriptor.value = () => (known ??= value())
  }
  const after = [['@babel/plugin-proposal-decorators', { version: 'legacy' }]]
  const { Prices } = run(`export class Prices { ${decorators} load() { return 4 } }`, { cached }, { after })
  expect([new Prices().load(), new Prices().load(), lines().length]).toEqual([4, 4, 2])
})

test('consoleSink writes one root where a synchronous method calls an async one', async () => {
  const groups = []
  let depth = 0
  for (const name of ['group', 'groupCollapsed'])
    jest.spyOn(console, name).mockImplementation(() => groups.push(depth++))
  jest.spyOn(console, 'groupEnd').mockImplementation(() => depth--)
  const log = jest.spyOn(console, 'log').mockImplementation(() => groups.push(depth))
  const source = 'export class Till { @Log() ring() { void this.save() } @Log() async save() { await null } }'
  setConfig({ sink: consoleSink() })
  new (run(source, {}, { options: { callTree: true } }).Till)().ring()
  await new Promise((resolve) => setTimeout(resolve))
  log.mockRestore()
  expect([groups.length > 1, groups.filter((each) => each === 0)]).toEqual([true, [0]])
})
