// Fails when a browser bundle grows past its ceiling.
import { installRuntime } from './builds.js'
import { appSize, STRIPPED_GOAL, strippedSize } from './sections/size.js'

/** Just above today's size. `pnpm bench size` shows the goal, and what each part weighs. Lower it with each gain. */
const CEILING = 18_800

installRuntime()
for (const [title, size, ceiling] of [
  ['One logged class with setConfig', appSize(), CEILING],
  ['The same under strip', strippedSize(), STRIPPED_GOAL],
] as const) {
  console.log(`${title}: ${size} bytes gzipped. The ceiling is ${ceiling}.`)
  if (size > ceiling) process.exitCode = 1
}
