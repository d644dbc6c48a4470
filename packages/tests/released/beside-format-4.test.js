// The runtime that was released with compiled format 4, beside today's: in one process, and on one page.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MARK_STDERR } from '../support/acceptance'
import { bundle, page } from '../support/bundle'
import { compile, IMPORTS } from '../support/compile'
import { runNode } from '../support/node'

const read = (file) => readFileSync(join(__dirname, file), 'utf8')

/** Points some code at the stored runtime. */
const onOld = (code, platform) =>
  code.replaceAll(/(?<=from )['"]logweave(?:\/(.*?))?['"]/g, (_name, entry = 'index') =>
    JSON.stringify(join(__dirname, 'runtime-4', `${entry}${platform === 'browser' ? '.browser' : ''}.mjs`)),
  )

/** A class as format 4 has it. `weave` links every part, unless it comes from the core. */
const oldClass = (from = 'logweave', weave = '__weave', config = '{}') => `
  import { ${weave} as weave } from '${from}'
  const owner = weave('Old'), site = owner.member('run', ['pin', 'next']).config(${config})
  globalThis.Old = owner.bind(class Old {
    run(pin, next) {
      const call = site.skips(this) ? site.idle : site.enter(this, arguments)
      let result
      try { call.context?.enter(); result = next?.() } catch (error) { throw call.fail(error, this, arguments) } finally { call.context?.leave() }
      return call.wants(result) ? call.exit(result, this, arguments) : result
    }
  })`

const NEW = `${IMPORTS} class New { @Log() echo(text, next) { next?.() } } globalThis.New = New`

describe.each(['node', 'browser'])('in the files for %s', (platform) => {
  const old = (code) => bundle(onOld(code, platform), platform)
  const oldConfig = (config) =>
    old(`import { ClassLoggerFormatterService, setConfig } from 'logweave'; setConfig(${config})`)
  const built = (source, options) =>
    bundle(compile(source, { options: { lean: false, ...options } }), platform)

  test.each([
    ['the old', () => oldConfig("{ redact: ['pin', 'text'], include: { start: false, result: false } }")],
    [
      'the new',
      () =>
        built(`${IMPORTS} setConfig({ redact: ['pin', 'text'], include: { start: false, result: false } })`),
    ],
  ])('both obey the config of %s', (_name, config) =>
    expect(page(old(oldClass()), built(NEW), config(), 'new Old().run(1); new New().echo(2)')).toEqual([
      'Old.run -> done. Args: [[Redacted]].',
      'New.echo -> done. Args: [[Redacted]].',
    ]),
  )

  test("each keeps hidden what the other's running call hides, and what its error carries", () => {
    const hiding = NEW.replace('@Log()', "@Log({ redact: ['text'] })")
    const thrower = "() => { throw new Error('no hunter2') }"
    const lines = [
      ...page(
        old(oldClass('logweave', '__weave', "{ redact: ['pin'] }")),
        built(NEW),
        `new Old().run('hunter2', () => new New().echo('a hunter2')); try { new New().echo(1, () => new Old().run('hunter2', ${thrower})) } catch {}`,
      ),
      ...page(
        built(hiding),
        old(oldClass()),
        `new New().echo('hunter2', () => new Old().run('a hunter2')); try { new Old().run(1, () => new New().echo('hunter2', ${thrower})) } catch {}`,
      ),
    ]
    expect(lines).toHaveLength(16)
    expect(lines.filter((line) => line.includes('hunter2'))).toEqual([])
  })

  test("a new subclass's layer counts for an old method, also one that was off", () => {
    const heir = `${IMPORTS} @LogClass({ enabled: true, redact: ['pin'], include: { construct: false } }) class Heir extends Old {} new Heir().run(1)`
    expect(
      page(
        old(oldClass()),
        oldConfig('{ enabled: false }'),
        'new Old().run(1); new Old().run(1)',
        built(heir),
      )[0],
    ).toBe('Heir.run. Args: [[Redacted]].')
  })

  test('their calls are one tree', () => {
    const config = oldConfig(
      '{ sink: ({ message, depth }) => console.log(depth, message), include: { start: false } }',
    )
    const calls = 'new New().echo(1, () => new Old().run(2, () => new New().echo(3)))'
    expect(
      page(old(oldClass('logweave', '__weaveTree')), built(NEW, { callTree: true }), config, calls),
    ).toEqual(['2 New.echo -> done', '1 Old.run -> done', '0 New.echo -> done'])
  })

  test("each one's formatter hides what the other's rules do", () => {
    const config =
      "{ redactCredentials: true, formatter: new (class extends ClassLoggerFormatterService { final() { return '!' } })() }"
    const calls = "new Old().run({ password: 'hunter2' }); new New().echo({ password: 'hunter2' })"
    const newConfig = built(
      `import { ClassLoggerFormatterService, setConfig } from 'logweave'; setConfig(${config})`,
    )
    for (const given of [oldConfig(config), newConfig])
      expect(
        page(old(oldClass()), built(NEW), given, calls).filter((line) =>
          /"password":"\[Redacted\]".*!$/.test(line),
        ),
      ).toHaveLength(4)
  })

  test('a bundle that lacks a part for the old config writes no value, unless it is on Node', () => {
    const config = oldConfig("{ redact: ['text'], onError: ({ message }) => console.log(message) }")
    expect(page(config, built(NEW, { lean: undefined }), "new New().echo('hunter2')")[0]).toMatch(
      platform === 'node' ? 'New.echo. Args: [[Redacted]].' : /"secrets" is not linked.*lean: false/,
    )
  })

  test('without secrets in play, a default bundle logs beside an old one', () =>
    expect(
      page(old(oldClass()), built(NEW, { lean: undefined }), 'new Old().run(1, () => new New().echo(2))'),
    ).toHaveLength(4))
})

test('on Node, an old call hides the secret of a new one that is silenced, each time and only while that runs', () => {
  const silenced = NEW.replace('@Log()', "@Log({ redact: ['text'], minLevel: 'error' })")
  const below = "new New().echo('hunter2', () => new Old().run('a hunter2'))"
  const lines = page(
    bundle(compile(silenced, { options: { lean: false } }), 'node'),
    bundle(onOld(oldClass(), 'node'), 'node'),
    `${below}; ${below}; new New().echo('hunter2'); new Old().run('a hunter2')`,
  )
  expect(lines.filter((line) => !line.includes('done'))).toEqual([
    'Old.run. Args: [a [Redacted]].',
    'Old.run. Args: [a [Redacted]].',
    'Old.run. Args: [a hunter2].',
  ])
})

test("the stored sample prints the same on it, once today's has linked its own parts", () => {
  const main = `import { setConfig as link } from 'logweave'; link({})\n${onOld(read('format-4/compiled.mjs'), 'node')}`
  expect(
    runNode({ 'main.mjs': bundle(main, 'node', { format: 'esm', keepNames: false }) }, [
      '-r',
      MARK_STDERR,
      'main.mjs',
    ]),
  ).toEqual({
    stdout: read('format-4/printed.txt'),
    stderr: '',
    status: 0,
  })
})
