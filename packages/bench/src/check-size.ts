// Fails when the browser bundle grows past its ceiling.
import { installRuntime } from './builds.js'
import { appSize } from './sections/size.js'

/** Just above today's size. `pnpm bench size` shows the goal, and what each part weighs. Lower it with each gain. */
const CEILING = 18_250

installRuntime()
const size = appSize()
console.log(`One logged class with setConfig: ${size} bytes gzipped. The ceiling is ${CEILING}.`)
if (size > CEILING) process.exitCode = 1
