// Fails when a browser bundle grows past its ceiling.
import { installRuntime } from './builds.js'
import { APPS, sizeOf } from './sections/size.js'

installRuntime()
for (const app of APPS) {
  const size = sizeOf(app)
  console.log(`${app.title}: ${size} bytes gzipped. The ceiling is ${app.ceiling}.`)
  if (size > app.ceiling) process.exitCode = 1
}
