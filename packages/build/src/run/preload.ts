// `logweave run` has Node load this first, in each process and worker of its command.
import { realpathSync } from 'node:fs'
import { registerHooks } from '../node/hooks'
import { isHooksThread } from '../node/threads'
import { startLogging } from './logging'
import { isProgramFile, readRunSettings, type RunSettings } from './settings'
import { hookJest, hookVite } from './test-runners'

/** The file that Node was started with, where there is one. A tool's bin is a link to it. */
function mainFile(): string | undefined {
  try {
    return realpathSync(process.argv[1])
  } catch {
    return undefined
  }
}

function start(settings: RunSettings): void {
  const pausedMs = new Float64Array(new SharedArrayBuffer(8))
  const main = mainFile()
  startLogging(settings, pausedMs, !!main && !isProgramFile(settings, main))
  const loader = registerHooks({ folder: settings.folder, run: { ...settings, pausedMs } })
  hookJest()
  if (loader && /[\\/]node_modules[\\/](?:vitest|vite-node)[\\/]/.test(main ?? '')) hookVite(loader)
}

const settings = readRunSettings()
if (settings && !isHooksThread()) start(settings)
