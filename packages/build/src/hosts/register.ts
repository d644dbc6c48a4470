// For `node --import logweave-build/register`, and for `-r`.
import { registerHooks } from '../node/hooks'
import { isHooksThread } from '../node/threads'

const isUnderTsNodeDev = process.execArgv.some((arg) => arg.includes('ts-node-dev-hook'))
if (isUnderTsNodeDev && !process.env.NODE_OPTIONS?.includes('logweave'))
  console.warn(
    'logweave: ts-node-dev compiles in another process, so nothing will be logged. ' +
      'Start it with NODE_OPTIONS="-r logweave-build/register".',
  )

if (!isHooksThread()) registerHooks({ folder: process.cwd() })
