// compat/: whole programs beside what class-logger 1.3.0 printed for them.
// The other folders, one for each topic: whole programs that assert a rule, and print "ok" last. A first line may give
// the plugin's options, and a `.out` file all that is printed, where that is more. `// Include: name.inc.ts` stands for
// the text of that file, since each program is compiled as one file.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const FOLDER = join(__dirname, '../acceptance')

function programIn(folder, file) {
  const read = (name) => readFileSync(join(FOLDER, folder, name), 'utf8')
  const name = file.slice(0, -3)
  const source = read(file).replace(/^\/\/ Include: (.*)/m, (_line, included) => read(included))
  return {
    folder,
    name,
    source,
    options: JSON.parse(/^\/\/ Plugin options: (.*)/.exec(source)?.[1] ?? '{}'),
    needsLegacyDecorators: source.includes('Needs the `legacy` decorators transform'),
    stdout: existsSync(join(FOLDER, folder, `${name}.out`)) ? read(`${name}.out`) : 'ok\n',
  }
}

/** Every program, each with what it has to print. */
export const ALL_PROGRAMS = readdirSync(FOLDER, { recursive: true })
  .filter((path) => /(?<!\.inc)\.ts$/.test(path))
  .sort()
  .map((path) => programIn(...path.split(/[\\/]/)))

/** Those that run in any toolchain. The others need today's Node as their target, or options. */
export const PROGRAMS = ALL_PROGRAMS.filter(({ folder }) => folder === 'compat' || folder === 'behaviour')

/** For `node -r`: it prints error lines as the expected output has them. */
export const MARK_STDERR = join(FOLDER, 'mark-stderr.cjs')

const REQUIRE = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`

/** Lets a program that calls `require` or reads `__filename` run as an ES module. */
export const withRequire = (code) =>
  (code.includes('require(') ? REQUIRE : '') + code.replaceAll('__filename', 'import.meta.filename')
