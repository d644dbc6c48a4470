import * as threads from 'node:worker_threads'

/** Whether this is Node's own thread for module hooks, in which `--require` runs too. */
export const isHooksThread = (): boolean =>
  (threads as { isInternalThread?: boolean }).isInternalThread ??
  (!threads.isMainThread && !threads.parentPort)
