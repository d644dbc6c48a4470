import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { copyProject } from './project'

/**
 * Installs the Node that a folder of `projects` pins, and gives its path. It is conda-forge's build where there is
 * micromamba, and otherwise the npm package `node`, which is a third party's copy but needs no other tool.
 */
export function installNode(name) {
  const project = copyProject(name)
  const version = JSON.parse(project.read('package.json')).devDependencies.node
  const hasMicromamba = project.attempt('command -v micromamba').status === 0
  project.run(
    hasMicromamba
      ? `micromamba create -q -y -p ./conda --override-channels -c conda-forge nodejs=${version}`
      : 'npm install',
  )

  // A folder of its own, so that the npm and openssl that come with it stay off the PATH.
  const node = project.path('bin/node')
  mkdirSync(dirname(node), { recursive: true })
  rmSync(node, { force: true })
  symlinkSync(project.path(hasMicromamba ? 'conda/bin/node' : 'node_modules/node/bin/node'), node)
  return node
}

/** The path of each of them, once the set-up has installed it. */
export const nodeOf = (major) =>
  join(process.env.LOGWEAVE_SCRATCH, major === 24 ? 'node' : `node-${major}`, 'bin/node')
