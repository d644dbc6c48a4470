import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Writes files to a project that has the runtime and the tests' packages installed, and runs Node there. */
export function runNode(files, args) {
  const folder = mkdtempSync(join(tmpdir(), 'logweave-'))
  try {
    symlinkSync(join(__dirname, '../node_modules'), join(folder, 'node_modules'), 'junction')
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
    const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
    return { stdout, stderr, status }
  } finally {
    rmSync(folder, { recursive: true })
  }
}
