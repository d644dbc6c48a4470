// `logweave run` has Node load this first, in each process and worker of its command.
import { readFileSync, realpathSync } from 'node:fs'
import { registerHooks } from '../node/hooks'
import { isHooksThread } from '../node/threads'
import { startLogging } from './logging'
import { letRequireFindRuntime, sharedState } from './runtime'
import { isProgramFile, readRunSettings, type RunSettings } from './settings'
import { hookJest, hookVite } from './test-runners'
import { hookMocha } from './tests/mocha'
import { hookNodeTest } from './tests/node-test'
import { offerVitestHooks } from './tests/vitest'
import { turnOffVitestCache } from './caches'

/** The file that Node was started with, where there is one. A tool's bin is a link to it. */
function mainFile(): string | undefined {
  try {
    return realpathSync(process.argv[1])
  } catch {
    return undefined
  }
}

/** The runner that a file belongs to, by its package's own name, and that package's folder. */
function runnerOf(main = ''): [name: string, folder: string] | undefined {
  const [folder] = /^.*[\\/]node_modules[\\/][^\\/]+/.exec(main) ?? []
  try {
    const { name } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
    return ['vitest', 'vite-node', 'mocha'].includes(name) ? [name, folder!] : undefined
  } catch {
    return undefined
  }
}

function mayUseNodeTest(main: string | undefined): boolean {
  if (
    process.env.NODE_TEST_CONTEXT ||
    process.execArgv.some((flag) => /^--(?:\w+-)?test-isolation=none/.test(flag))
  )
    return true
  try {
    return readFileSync(main!, 'utf8').includes('node:test')
  } catch {
    return false
  }
}

function start(settings: RunSettings): void {
  const pausedMs = new Float64Array(new SharedArrayBuffer(8))
  const main = mainFile()
  startLogging(settings, pausedMs, !!main && !isProgramFile(settings, main))
  const loader = registerHooks({ folder: settings.folder, run: { ...settings, pausedMs } })
  letRequireFindRuntime()
  // A test's realm has this `process`, or in Jest a deep copy of it, in which a function stays what it is.
  Object.defineProperty(process, Symbol.for('logweave.state'), { value: sharedState })
  hookJest()
  offerVitestHooks()
  const [tool, folder] = runnerOf(main) ?? []
  if (tool === 'mocha') hookMocha()
  else if (tool && loader) hookVite(loader, tool === 'vitest')
  if (tool === 'vitest') turnOffVitestCache(folder!, main!)
  if (!tool && mayUseNodeTest(main)) hookNodeTest(main)
}

const settings = readRunSettings()
if (settings && !isHooksThread()) start(settings)
