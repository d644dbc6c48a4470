// compat/: whole programs beside what class-logger 1.3.0 printed for them.
// behaviour/: whole programs that assert a rule, and print "ok" last.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const FOLDER = join(__dirname, '../acceptance')
const read = (file) => readFileSync(join(FOLDER, file), 'utf8')

/** The acceptance programs, each with what it has to print. */
export const PROGRAMS = ['compat', 'behaviour'].flatMap((folder) =>
  readdirSync(join(FOLDER, folder))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => ({
      name: file.slice(0, -3),
      source: read(`${folder}/${file}`),
      stdout: folder === 'compat' ? read(`${folder}/${file.slice(0, -3)}.out`) : 'ok\n',
    })),
)

/** For `node -r`: it prints error lines as the expected output has them. */
export const MARK_STDERR = join(FOLDER, 'mark-stderr.cjs')
