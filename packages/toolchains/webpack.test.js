import { rmSync } from 'node:fs'
import { consoleOf } from './support/browser'
import { installProject, linesOf } from './support/project'
import { EXAMPLE, EXAMPLE_LINES } from './support/readme'

const lines = (tick) => [
  'Clock.construct. Args: [].',
  `Clock.tick -> done. Args: [1]. Res: ${tick}.`,
  'Timer.wait -> done. Args: [2]. Res: 120.',
]

let project
beforeAll(() => void (project = installProject('webpack')))

test.each(['development', 'production'])('%s: cold, from each cache, and after an edit', (mode) => {
  const remove = (folder) => rmSync(project.path(folder), { recursive: true, force: true })
  const build = () => {
    remove('dist')
    const report = project.run(`webpack --mode ${mode}`)
    expect(report).toContain('compiled successfully')
    return { isBuilt: report.includes('[built]'), lines: linesOf(project.run('node dist/main.js')) }
  }
  const source = project.read('src/clock.ts')

  remove('node_modules/.cache')
  expect(build()).toEqual({ isBuilt: true, lines: lines(1000) })
  expect(build()).toEqual({ isBuilt: false, lines: lines(1000) })
  // This leaves babel-loader's cache alone.
  remove('node_modules/.cache/webpack')
  expect(build()).toEqual({ isBuilt: true, lines: lines(1000) })
  try {
    project.write('src/clock.ts', source.replace('1000', '10'))
    expect(build()).toEqual({ isBuilt: true, lines: lines(10) })
  } finally {
    project.write('src/clock.ts', source)
  }
})

const bundled = (options) =>
  project.with(
    'webpack.config.js',
    (text) => text.replace("['logweave']", JSON.stringify([['logweave', options]])),
    () => (project.run('webpack --mode production --no-cache'), project.read('dist/main.js')),
  )

test('under lean, a project with a CommonJS file gives the same lines in a browser, from a smaller bundle', async () => {
  const [whole, linked] = [await bundled({ lean: false }), await bundled({ lean: true })]
  expect(linked.length).toBeLessThan(whole.length / 2)
  for (const bundle of [linked, whole, await bundled({})])
    expect(await consoleOf(bundle)).toEqual(lines(1000))
})

test("the README's example, in a browser, from a bundle that has only what it uses", () =>
  project.with(
    'src/main.ts',
    () => EXAMPLE,
    async () => {
      const [whole, linked] = [await bundled({ lean: false }), await bundled({})]
      expect(linked.length).toBeLessThan(whole.length * 0.75)
      expect(await consoleOf(linked)).toEqual(EXAMPLE_LINES)
    },
  ))
