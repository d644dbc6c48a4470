import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installNode } from './node'
import { ROOT } from './project'

/** Packs the tarballs and installs each Node, outside the checkout, so that nothing resolves into it. */
export default function setUp() {
  const scratch = process.env.KEEP_PROJECTS_IN ?? mkdtempSync(join(tmpdir(), 'logweave-toolchains-'))
  mkdirSync(scratch, { recursive: true })
  process.env.LOGWEAVE_SCRATCH = realpathSync(scratch)
  execFileSync(process.execPath, [join(ROOT, 'scripts/pack.mjs'), join(scratch, 'tarballs')])
  for (const name of ['node', 'node-20', 'node-22']) installNode(name)
}
