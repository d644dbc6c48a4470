import { spawn, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'

export const ROOT = join(__dirname, '../../..')
export const PROJECTS = join(__dirname, '../projects')

/** A folder outside the checkout, in which commands see its own packages and the Node of `projects/node`. */
export class Project {
  constructor(name) {
    const scratch = process.env.LOGWEAVE_SCRATCH
    this.folder = join(scratch, name)
    mkdirSync(this.folder, { recursive: true })
    // The package manager and the Jest that started us would leak their settings and their modules.
    const isInherited = ([key]) =>
      !/^(npm_(?!config_registry)|pnpm_|JEST_|NODE_(ENV|PATH)$|FORCE_COLOR)/.test(key)
    const ownPath = process.env.PATH.split(delimiter).filter((folder) => !folder.startsWith(ROOT))
    this.env = {
      ...Object.fromEntries(Object.entries(process.env).filter(isInherited)),
      PATH: [this.path('node_modules/.bin'), join(scratch, 'node/node_modules/node/bin'), ...ownPath].join(
        delimiter,
      ),
      NO_COLOR: '1',
      npm_config_audit: 'false',
      npm_config_fund: 'false',
      npm_config_prefer_offline: 'true',
    }
  }

  path = (file) => join(this.folder, file)
  read = (file) => readFileSync(this.path(file), 'utf8')

  write(file, text) {
    mkdirSync(dirname(this.path(file)), { recursive: true })
    writeFileSync(this.path(file), text)
  }

  /** Runs a shell command, and gives what it printed and how it ended. */
  attempt(command, input) {
    const options = {
      cwd: this.folder,
      env: this.env,
      input,
      shell: true,
      encoding: 'utf8',
      timeout: 500_000,
    }
    const { stdout, stderr, status } = spawnSync(command, options)
    return { stdout, stderr, status }
  }

  /** Runs a shell command that has to succeed, and gives its output. */
  run(command, input) {
    const { stdout, stderr, status } = this.attempt(command, input)
    if (status !== 0) throw new Error(`${command} ended with ${status}:\n${stdout}${stderr}`)
    return stdout
  }

  /** Starts a server, and waits until it prints its address. */
  async serve(command, ...args) {
    const child = spawn(command, args, { cwd: this.folder, env: this.env })
    const closed = new Promise((resolve) => child.on('close', resolve))
    let output = ''
    const url = await new Promise((resolve, reject) => {
      const take = (chunk) => {
        const found = /http:\/\/127\.0\.0\.1:\d+/.exec((output += chunk))
        if (found) resolve(found[0])
      }
      child.stdout.on('data', take)
      child.stderr.on('data', take)
      child.on('error', reject)
      closed.then(() => reject(new Error(`${command} ended before it listened:\n${output}`)))
    })
    return { url, stop: () => (child.kill(), closed.then(() => output)) }
  }
}

/** Copies a folder of `projects`, over any others that it builds on. */
export function copyProject(name, ...bases) {
  const project = new Project(name)
  for (const source of [...bases, name]) cpSync(join(PROJECTS, source), project.folder, { recursive: true })
  return project
}

/** Copies a project, and installs its packages and our tarballs as a user would. */
export function installProject(name, ...bases) {
  const project = copyProject(name, ...bases)
  // In a kept folder, npm would hold on to the tarballs of the run before.
  for (const stale of ['package-lock.json', 'node_modules/logweave', 'node_modules/babel-plugin-logweave'])
    rmSync(project.path(stale), { recursive: true, force: true })
  project.run('npm install ../tarballs/logweave-*.tgz')
  project.run('npm install --save-dev ../tarballs/babel-plugin-logweave-*.tgz')
  return project
}

/** The lines of some output. */
export const linesOf = (text) => text.trimEnd().split('\n')
