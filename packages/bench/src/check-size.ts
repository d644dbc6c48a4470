// Fails when the browser bundle grows past its ceiling.
import { installRuntime } from './builds.js'
import { appSize } from './sections/size.js'

/** Just above today's size, which misses the goal of 6,000: see docs/performance.md. Lower it with each gain. */
const CEILING = 9500

installRuntime()
const size = appSize()
console.log(`One logged class with setConfig: ${size} bytes gzipped. The ceiling is ${CEILING}.`)
if (size > CEILING) process.exitCode = 1
