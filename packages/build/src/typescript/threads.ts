// Shares jobs among threads. The compiler's emit is synchronous, so this thread blocks, and works too while it waits.
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads'

/** What a thread is given. It posts each job's index with its result. */
export interface ThreadData<Job> {
  jobs: Job[]
  /** How many jobs have been taken, and how many results have been posted. */
  counts: Int32Array
  port: MessagePort
}

/** The places in `counts`. */
export const [TAKEN, POSTED] = [0, 1]

/** With fewer jobs than this, a thread takes longer to load Babel than it saves. Each further one also has to warm up. */
const WORTH_A_THREAD = 8
const WORTH_ANOTHER = 100
const MOST_THREADS = 4
/** Threads that are silent for this long have died, and their jobs are done here. */
const PATIENCE_MS = 30_000

function startThread<Job>(jobs: Job[], counts: Int32Array): MessagePort {
  const { port1, port2 } = new MessageChannel()
  const workerData: ThreadData<Job> = { jobs, counts, port: port2 }
  new Worker(join(__dirname, 'weaving-thread.cjs'), { workerData, transferList: [port2] })
    .on('error', () => {})
    .unref()
  return port1
}

/** Starts the jobs. Gives what finishes them, with `work` as this thread's way to do one. */
export function share<Job, Result>(jobs: Job[], work: (job: Job) => Result): () => Result[] {
  if (jobs.length < WORTH_A_THREAD) return () => jobs.map(work)
  const counts = new Int32Array(new SharedArrayBuffer(8))
  const threads = Math.min(
    Math.ceil(jobs.length / WORTH_ANOTHER),
    Math.max(availableParallelism() - 1, 1),
    MOST_THREADS,
  )
  const ports = Array.from({ length: threads }, () => startThread(jobs, counts))

  return () => {
    const results = new Map<number, Result>()
    // For the last few, this thread would only load Babel in vain.
    while (jobs.length - Atomics.load(counts, TAKEN) > (results.size > 0 ? 0 : WORTH_A_THREAD * threads)) {
      const index = Atomics.add(counts, TAKEN, 1)
      if (index < jobs.length) results.set(index, work(jobs[index]))
    }
    for (let isAlive = true; isAlive && results.size < jobs.length;) {
      const posted = Atomics.load(counts, POSTED)
      for (const port of ports)
        for (let next; (next = receiveMessageOnPort(port));)
          results.set(...(next.message as [number, Result]))
      isAlive =
        results.size === jobs.length || Atomics.wait(counts, POSTED, posted, PATIENCE_MS) !== 'timed-out'
    }
    return jobs.map((job, index) => results.get(index) ?? work(job))
  }
}
