import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './project'

const FOLDER = join(ROOT, 'packages/tests/acceptance')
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

/** Runs a compiled one. */
export const runProgram = (project, file) =>
  project.attempt(`node -r "${join(FOLDER, 'mark-stderr.cjs')}" ${file}`)
