import { spawn, spawnSync } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export const DIST = join(__dirname, '../../build/dist')
export const CLI = join(DIST, 'cli.cjs')

const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

/** A folder of files, with a cache of its own. `packages` are linked into its node_modules. */
export function createProject(files = {}, packages = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'logweave-cli-')))
  folders.push(folder)
  const path = (file) => join(folder, file)
  const options = ({ env, ...more } = {}) => ({
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder, ...env },
    ...more,
  })
  function write(file, content) {
    mkdirSync(dirname(path(file)), { recursive: true })
    writeFileSync(path(file), content.constructor === Object ? JSON.stringify(content) : content)
  }
  function node(args, more) {
    const { stdout, stderr, status } = spawnSync(
      process.execPath,
      args,
      options({ encoding: 'utf8', maxBuffer: 1e8, ...more }),
    )
    return { stdout, stderr, status }
  }

  mkdirSync(path('node_modules'))
  for (const name of packages)
    symlinkSync(join(__dirname, '../node_modules', name), path(`node_modules/${name}`))
  for (const [file, content] of Object.entries({ 'package.json': {}, ...files })) write(file, content)
  return {
    path,
    write,
    node,
    read: (file) => readFileSync(path(file), 'utf8'),
    logweave: (args, more) => node([CLI, ...args], more),
    start: (args, more) => spawn(process.execPath, [CLI, ...args], options(more)),
  }
}

/** The objects in lines of JSON. */
export const eventsIn = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

/** One list of the data in a small page. */
export const partOf = (page, part) =>
  JSON.parse(RegExp(`data-part="${part}">([^<]*)`).exec(page)?.[1] ?? '[]')
