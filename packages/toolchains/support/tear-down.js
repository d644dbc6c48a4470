import { rmSync } from 'node:fs'

export default function tearDown() {
  if (!process.env.KEEP_PROJECTS_IN) rmSync(process.env.LOGWEAVE_SCRATCH, { recursive: true })
}
