// members/*: code.js, the output.js that it compiles to, and the lines.txt that the output logs.
// errors/* and warnings/*: a source file, and the message for it.
// To write an expected file anew, delete it and run the tests.
import plugin from 'babel-plugin-logweave'
import { pluginTester } from 'babel-plugin-tester/pure'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setConfig } from 'logweave'
import { capture } from '../support/capture'
import { runFile } from '../support/compile'

capture()
const at = (...parts) => join(__dirname, 'fixtures', ...parts)
const shared = {
  plugin,
  pluginName: 'logweave',
  babelOptions: { root: at(), highlightCode: false, envName: 'development' },
}

function expectFile(file, text) {
  if (!existsSync(file) && !process.env.CI) writeFileSync(file, `${text}\n`)
  expect(`${text}\n`).toBe(readFileSync(file, 'utf8'))
}

pluginTester({ ...shared, fixtures: at('members') })

test.each(readdirSync(at('members')))('the output for %s runs', async (name) => {
  const output = readFileSync(at('members', name, 'output.js'), 'utf8')
  const written = []
  const logger = { info: (line) => void written.push(line) }
  setConfig({ log: logger.info })
  await runFile(output, { options: false, given: { logger } }).done
  expectFile(at('members', name, 'lines.txt'), written.join('\n'))
})

function diagnosticTests(folder, expectations) {
  const sources = readdirSync(at(folder)).filter((file) => file.endsWith('.ts'))
  pluginTester({
    ...shared,
    title: folder,
    babelOptions: { ...shared.babelOptions, plugins: ['@babel/plugin-syntax-typescript'], cwd: __dirname },
    tests: sources.map((file) => {
      const check = (message) => {
        expectFile(at(folder, file.replace(/ts$/, 'txt')), message.slice(message.indexOf(file)))
        return true
      }
      return { title: file, codeFixture: at(folder, file), ...expectations(check) }
    }),
  })
}

diagnosticTests('errors', (check) => ({ throws: ({ message }) => check(message) }))

diagnosticTests('warnings', (check) => ({
  setup() {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    return () => void check(warn.mock.calls.join('\n'))
  },
  // Only the message matters here.
  formatResult: () => 'compiled',
  output: 'compiled',
}))

pluginTester({
  ...shared,
  title: 'under a parser that drops decorators on members',
  babelOptions: { ...shared.babelOptions, plugins: [{ parserOverride: parseAndDrop }] },
  tests: [
    {
      code: "import { Log } from 'logweave'; class Cats { @Log() eat() {} }",
      throws: /logweave: another plugin's parser has dropped this decorator.*@flow/,
    },
  ],
})

function parseAndDrop(code, _options, parse) {
  const file = parse(code, { sourceType: 'module', plugins: ['decorators'] })
  delete file.program.body[1].body.body[0].decorators
  return file
}
