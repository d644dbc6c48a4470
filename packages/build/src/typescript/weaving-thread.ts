// Weaves files while the compiler checks them. It counts each outcome once that is in the port.
import Module from 'node:module'
import { workerData } from 'node:worker_threads'
import { attempt } from './weaving'

;(Module as { enableCompileCache?(): void }).enableCompileCache?.()
const { jobs, done, port } = workerData
for (const job of jobs) {
  port.postMessage(attempt(job))
  Atomics.add(done, 0, 1)
  Atomics.notify(done, 0)
}
