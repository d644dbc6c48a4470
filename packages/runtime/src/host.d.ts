// All that the runtime takes from its host, declared here so that it needs neither Node's types nor the DOM's.
declare var console: Record<'log' | 'warn' | 'error', (...values: unknown[]) => void>
declare var performance: { now(): number } | undefined
