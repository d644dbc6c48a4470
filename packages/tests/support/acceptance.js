// compat/: whole programs beside what class-logger 1.3.0 printed for them.
// The other folders: whole programs that assert a rule, and print "ok" last. A first line may give the
// plugin's options, and a `.out` file all that is printed, where that is more.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const FOLDER = join(__dirname, '../acceptance')
const read = (file) => readFileSync(join(FOLDER, file), 'utf8')

const programsIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(join(FOLDER, folder))
      .filter((file) => file.endsWith('.ts'))
      .map((file) => ({ name: file.slice(0, -3), source: read(`${folder}/${file}`) }))
      .map(({ name, source }) => ({
        name,
        source,
        options: JSON.parse(/^\/\/ Plugin options: (.*)/.exec(source)?.[1] ?? '{}'),
        stdout: existsSync(join(FOLDER, folder, `${name}.out`)) ? read(`${folder}/${name}.out`) : 'ok\n',
      })),
  )

/** The programs that run in any toolchain, each with what it has to print. */
export const PROGRAMS = programsIn('compat', 'behaviour')

/** Those, and the ones that need today's Node as their target, or options. */
export const ALL_PROGRAMS = [
  ...PROGRAMS,
  ...programsIn('real', 'tree', 'safe', 'production', 'builds', 'core', 'true'),
]

/** For `node -r`: it prints error lines as the expected output has them. */
export const MARK_STDERR = join(FOLDER, 'mark-stderr.cjs')

const REQUIRE = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`

/** Lets a program that calls `require` or reads `__filename` run as an ES module. */
export const withRequire = (code) =>
  (code.includes('require(') ? REQUIRE : '') + code.replace('__filename', 'import.meta.filename')
