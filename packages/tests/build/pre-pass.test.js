// With one logged class added to a file, the rest of it compiles to the same JavaScript as without the pre-pass.
import fc from 'fast-check'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { weave } from '../../build/dist/weave.cjs'

const ADDED = `
;'the added class';
import { Log as AddedLog } from 'logweave'
export class Added { @AddedLog() m() {} }`
const OPTIONS = {
  target: 'esnext',
  module: 'esnext',
  experimentalDecorators: true,
  removeComments: true,
  noEmitHelpers: true,
}

/** The tree of what tsc makes of the rest. It has neither layout nor parentheses, but what those decide. */
function outlineOf(source) {
  const { outputText } = ts.transpileModule(source, { compilerOptions: OPTIONS })
  const rest = outputText.split(/['"]the added class/)[0].replace(/^import .*__weave.*$/m, '')
  const lines = []
  function visit(node, depth) {
    if (ts.isParenthesizedExpression(node)) return visit(node.expression, depth)
    if (ts.isEmptyStatement(node)) return
    const isChain = ts.isOptionalChain(node)
    lines.push(`${depth} ${ts.SyntaxKind[node.kind]} ${node.text ?? node.operator ?? ''} ${isChain}`)
    ts.forEachChild(node, (child) => void visit(child, depth + 1))
  }
  for (const statement of ts.createSourceFile('rest.js', rest, 'esnext').statements) visit(statement, 0)
  return lines
}

function expectSameRest(source) {
  const code = source + ADDED
  const { woven, warnings } = weave({
    code,
    file: join(__dirname, 'sample.ts'),
    root: __dirname,
    options: {},
  })
  expect(warnings).toEqual([])
  expect(woven.code).toContain('__weave')
  expect(outlineOf(woven.code)).toEqual(outlineOf(code))
}

test.each([
  ['immer', 'src'],
  ['mobx', 'src'],
  ['rxjs', 'src/internal/observable'],
  ['@preact/signals-core', 'src'],
])('the TypeScript of %s', (name, folder) => {
  const root = join(__dirname, '../node_modules', name, folder)
  const files = readdirSync(root, { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file))
  expect(files.length).toBeGreaterThan(0)
  for (const file of files) expectSameRest(readFileSync(join(root, file), 'utf8'))
})

test.each([
  'declare /* why */ function f(): void',
  'declare /* why */ const c: number',
  'abstract /* why */ class A { abstract /* why */ m(): void }',
  'type /* why */ T = 1; namespace /* why */ N { export const a = 1 }',
  "import {} from './types'",
  "import './effects'; export {} from './types'",
  'async function* f() { return ( // why\n 1) as number; yield ( // why\n 2); throw ( // why\n 3)! }',
])('%j', (source) => expectSameRest(source))

const FORMS = [
  [
    '(<any>(A))',
    '<any>(A)',
    '((A) as any)',
    '((A) satisfies unknown)',
    '(A)!',
    '(/* why */ (A))',
    '( // why\n A)',
  ],
  ['(A) * (B)', '(A) + (B)', '(A) - (B)', '(A) ** (B)', '(A) ?? (B)', '(A) || (B)', '(A) in (B)', '(A), (B)'],
  ['<any>(A) * (B)', '<any>(A)(B)', '((A) as any) < (B)', '(A) /* why */ as any', '(A) ? (B) : c', '-(A)'],
  [
    '(A).p',
    '(A)?.p',
    '(A)?.p!.q',
    '((A)?.p)!.q',
    '((A)?.p as any).q',
    '(A)(B)',
    'new (A)(B)',
    '(A)`t`',
    'async () => await (A)',
  ],
  ['(a as any) = (A)', '(<any>a) += (A)', 'a! = (A)', '() => (A)', '() => <any>{ k: (A) }', '({} as any)[A]'],
  ['(function () {} as any)(A)', '(class {} satisfies unknown)', '(f<string>)(A)', '[...(A)]', 'typeof (A)'],
].flat()
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof({ maxDepth: 4 }, fc.constantFrom('a', 'b', '1'), {
    weight: 5,
    arbitrary: fc
      .tuple(fc.constantFrom(...FORMS), tie('expression'), tie('expression'))
      .map(([form, A, B]) => form.replaceAll(/\b[AB]\b/g, (name) => ({ A, B })[name])),
  }),
}))

test('generated expressions with casts, !, satisfies and comments', () =>
  fc.assert(
    fc.property(fc.array(expression, { minLength: 5, maxLength: 10 }), (expressions) =>
      expectSameRest(expressions.map((each) => `${each};`).join('\n')),
    ),
    { seed: 20261224, numRuns: 200 },
  ))

test('a crash of the plugin fails the build, and only a file that cannot be parsed is a warning', () => {
  const job = { code: ADDED, file: join(__dirname, 'sample.ts'), root: __dirname, options: {} }
  const crashing = {
    get callTree() {
      throw new RangeError('crash')
    },
  }
  expect(() => weave({ ...job, options: crashing })).toThrow('crash')
  expect(weave({ ...job, code: `${ADDED} }` }).warnings).toEqual([
    expect.objectContaining({ message: expect.stringContaining('Babel cannot read this file') }),
  ])
})
