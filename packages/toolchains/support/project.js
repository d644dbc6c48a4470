import { spawn, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'

export const ROOT = join(__dirname, '../../..')
export const ADDRESS = /http:\/\/127\.0\.0\.1:\d+/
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
      PATH: [this.path('node_modules/.bin'), join(scratch, 'node/bin'), ...ownPath].join(delimiter),
      NO_COLOR: '1',
      // No tool reports on its use.
      DO_NOT_TRACK: '1',
      NEXT_TELEMETRY_DISABLED: '1',
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
      SCARF_ANALYTICS: 'false',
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

  /** Changes a file while `check` runs. */
  async with(file, change, check) {
    const before = this.read(file)
    this.write(file, change(before))
    try {
      return await check()
    } finally {
      this.write(file, before)
    }
  }

  /** Gives package.json the key `logweave` while `check` runs. */
  withOptions(logweave, check) {
    return this.with(
      'package.json',
      (text) => JSON.stringify({ ...JSON.parse(text), logweave }, null, 2),
      check,
    )
  }

  /** Starts a command that goes on. `until` waits for new output that matches, and `stop` gives all of it. */
  start(command, ...args) {
    const child = spawn(command, args, { cwd: this.folder, env: this.env, detached: true })
    const closed = new Promise((resolve) => child.on('close', resolve))
    let [output, seen, look] = ['', 0, () => {}]
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => ((output += chunk), look()))
    const until = (pattern) =>
      new Promise((resolve, reject) => {
        const giveUp = (why) =>
          reject(new Error(`${command} ${why} before it printed ${pattern}:\n${output}`))
        const timer = setTimeout(giveUp, 60_000, 'ran too long').unref()
        look = () => {
          const found = pattern.exec(output.slice(seen))
          if (!found) return
          seen += found.index + found[0].length
          look = () => {}
          clearTimeout(timer)
          resolve(found[0])
        }
        look()
        child.on('error', reject)
        closed.then(() => giveUp('ended'))
      })
    function stop() {
      // The whole group, since a CLI may have started the real server.
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid)
      return closed.then(() => output)
    }
    return { until, stop }
  }

  /** Starts a server, and waits until it prints its address. */
  async serve(command, ...args) {
    const started = this.start(command, ...args)
    const url = await started.until(ADDRESS).catch(async (error) => {
      await started.stop()
      throw error
    })
    return { ...started, url }
  }
}

/** Copies a folder of `projects`, over any others that it builds on. */
export function copyProject(name, ...bases) {
  const project = new Project(name)
  for (const source of [...bases, name]) cpSync(join(PROJECTS, source), project.folder, { recursive: true })
  return project
}

/** The tarball of one of our packages. */
export const tarballOf = (name) => `"${join(process.env.LOGWEAVE_SCRATCH, 'tarballs')}"/${name}-[0-9]*.tgz`

/** Installs a project's packages, the runtime and one of our build tools, as a user would. */
export function install(project, tool) {
  // In a kept folder, npm would hold on to the tarballs of the run before.
  for (const stale of [
    'package-lock.json',
    'node_modules/.package-lock.json',
    'node_modules/logweave',
    `node_modules/${tool}`,
  ])
    rmSync(project.path(stale), { recursive: true, force: true })
  project.run(`npm install ${tarballOf('logweave')}`)
  project.run(`npm install --save-dev ${tarballOf(tool)}`)
  return project
}

/** Copies a project, and installs the Babel plugin in it. */
export const installProject = (name, ...bases) =>
  install(copyProject(name, ...bases), 'babel-plugin-logweave')

/** Copies a project, and installs logweave-build in it. */
export const installPrePass = (name, ...bases) => install(copyProject(name, ...bases), 'logweave-build')

/** The lines of some output. */
export const linesOf = (text) => text.trimEnd().split('\n')
