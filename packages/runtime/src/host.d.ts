// All that the runtime takes from its host, declared here so that it needs neither Node's types nor the DOM's.
declare var console: Record<'log' | 'warn' | 'error', (...values: unknown[]) => void> &
  Partial<Record<'group' | 'groupCollapsed' | 'groupEnd', (...values: unknown[]) => void>>
declare var setTimeout: ((callback: () => void, ms: number) => { unref?(): void } | number) | undefined
declare var performance: { now(): number; timeOrigin?: number } | undefined
declare var URL: new (href: string) => object
declare var process:
  | {
      pid?: number
      versions?: { node?: string }
      prependListener?(event: string, listener: (code: number) => void): unknown
      env?: Record<string, string | undefined>
      stdout?: { isTTY?: boolean }
      stderr?: { isTTY?: boolean }
      getBuiltinModule?(name: string): unknown
    }
  | undefined
