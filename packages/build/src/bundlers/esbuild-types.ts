// As much of esbuild's interface for plugins as is used.

/** An error or a warning. */
export interface Message {
  text: string
  location?: { file: string; line: number; column: number }
}

/** A file that is to be loaded. */
export interface LoadArgs {
  path: string
  namespace: string
  with?: { type?: string }
}

/** What a plugin has made of it. */
export interface LoadResult {
  contents?: string | Uint8Array
  loader?: string
  resolveDir?: string
  errors?: Message[]
  warnings?: Message[]
  watchFiles?: string[]
}

/** A plugin's callback for it. */
export type OnLoad = (
  args: LoadArgs,
) => Promise<LoadResult | null | undefined> | LoadResult | null | undefined

/** What `setup` is given. */
export interface Build {
  initialOptions: {
    absWorkingDir?: string
    bundle?: boolean
    external?: string[]
    loader?: Record<string, string>
    logLevel?: string
    metafile?: boolean
    packages?: string
    plugins?: Plugin[]
  }
  onLoad(options: { filter: RegExp; namespace?: string }, callback: OnLoad): void
  onEnd(callback: (result: { metafile?: { inputs: object } }) => { warnings: Message[] }): void
}

/** A plugin. */
export interface Plugin {
  name: string
  setup(build: Build): unknown
}
