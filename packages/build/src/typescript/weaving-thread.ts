// One of the threads that weave a project's files.
import Module from 'node:module'
import { workerData } from 'node:worker_threads'
import { POSTED, TAKEN, type ThreadData } from './threads'
import { attempt, type Pending } from './weaving'

;(Module as { enableCompileCache?(): void }).enableCompileCache?.()
const { jobs, counts, port } = workerData as ThreadData<Pending>
for (let index; (index = Atomics.add(counts, TAKEN, 1)) < jobs.length;) {
  port.postMessage([index, attempt(jobs[index])])
  Atomics.add(counts, POSTED, 1)
  Atomics.notify(counts, POSTED)
}
