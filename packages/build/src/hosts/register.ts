// For `node --import logweave-build/register`.
import { registerHooks } from '../node/hooks'

registerHooks({ folder: process.cwd() })
