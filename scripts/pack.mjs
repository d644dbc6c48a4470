// Packs the three built packages into the folder given, or into `tarballs`.
import { execSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const packages = fileURLToPath(new URL('../packages', import.meta.url))
const folder = resolve(process.argv[2] ?? 'tarballs')
mkdirSync(folder, { recursive: true })
for (const name of ['runtime', 'babel-plugin', 'build']) {
  const file = execSync(`npm pack --silent "${join(packages, name)}"`, { cwd: folder, encoding: 'utf8' })
  console.log(join(folder, file.trim()))
}
