// The plugin for esbuild, which lets only one plugin load each file.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, extname, resolve } from 'node:path'
import { BuildError, type FileProblem, printWarnings } from '../problem'
import { loaderOf, SCRIPT } from '../project/selection'
import { withInlineMap } from '../source-maps'
import type { HostHints, PrePass } from '../transform'
import type { Build, LoadArgs, LoadResult, Message, OnLoad, Plugin } from './esbuild-types'

const messageOf = ({ message, file, line, column }: FileProblem): Message => ({
  text: message,
  location: { file, line, column },
})

const isCode = (loader: string): boolean => /^[jt]sx?$/.test(loader)

/** Gives what asks the later plugins for a file, as esbuild would have, so that we can weave what they load. */
function askingLater(plugins: Plugin[]): (args: LoadArgs) => Promise<LoadResult> {
  const loaders: [filter: RegExp, load: OnLoad][] = []
  for (const plugin of plugins) {
    const { setup } = plugin
    Reflect.set(plugin, 'setup', (build: Build) => {
      plugin.setup = setup
      const onLoad: Build['onLoad'] = (options, load) => {
        if ((options.namespace || 'file') === 'file') loaders.push([options.filter, load])
        build.onLoad(options, load)
      }
      return setup.call(plugin, { ...build, onLoad })
    })
  }
  return async (args) => {
    let said: LoadResult = {}
    for (const [filter, load] of loaders) {
      const result = args.path.search(filter) < 0 ? undefined : await load(args)
      if (!result) continue
      const { warnings = [], watchFiles = [] } = said
      said = {
        ...result,
        warnings: [...warnings, ...(result.warnings ?? [])],
        watchFiles: [...watchFiles, ...(result.watchFiles ?? [])],
      }
      // As for esbuild, what a plugin loads is JavaScript unless it says otherwise.
      if (result.contents !== undefined || result.errors?.length)
        return { ...said, loader: result.loader ?? 'js' }
    }
    return said
  }
}

/** Warns of each file that an earlier plugin has loaded in our place. */
function watchEarlier(build: Build, prePass: PrePass, seen: Set<string>): void {
  const { initialOptions } = build
  const isWanted = initialOptions.metafile
  initialOptions.metafile = true
  function isMissed(file: string): boolean {
    if (seen.has(file) || !SCRIPT.test(file) || !existsSync(file)) return false
    try {
      return !!prePass.transform(readFileSync(file, 'utf8'), file).logged?.length
    } catch {
      return true
    }
  }
  build.onEnd((result) => {
    const inputs = Object.keys(result.metafile?.inputs ?? {})
    if (!isWanted) result.metafile = undefined
    const text =
      'logweave: this file logs nothing, since an earlier plugin has loaded it. List logweave first. ' +
      "tsup's own plugin does so under emitDecoratorMetadata: build with logweave tsc there."
    const missed = inputs.map((input) => resolve(initialOptions.absWorkingDir ?? '.', input)).filter(isMissed)
    const warnings = missed.map((file) => ({ message: text, file, line: 1, column: 0 }))
    // esbuild has printed its own by now, and only passes these on to its caller.
    if (initialOptions.logLevel !== 'silent' && initialOptions.logLevel !== 'error') printWarnings(warnings)
    return { warnings: warnings.map(messageOf) }
  })
}

function hintsFor({ bundle, packages, external = [] }: Build['initialOptions']): HostHints {
  const isExternal = (source: string): boolean =>
    external.some((name) => source.startsWith(name.split('*')[0]))
  return {
    mayBeGlobal: !bundle,
    isRewritten: (source) => !!bundle && packages !== 'external' && !isExternal(source),
  }
}

/** Makes it. `prePassAt` gives the pre-pass for a working directory. */
export function createEsbuildPlugin(prePassAt: (folder: string) => PrePass, name = 'logweave'): Plugin {
  function setup(build: Build): void {
    const { absWorkingDir = process.cwd(), plugins = [] } = build.initialOptions
    const prePass = prePassAt(absWorkingDir)
    const index = plugins.findIndex((each) => each.setup === setup)
    const askLater = askingLater(index < 0 ? [] : plugins.slice(index + 1))
    const seen = new Set<string>()
    if (index > 0) watchEarlier(build, prePass, seen)

    build.onLoad({ filter: SCRIPT, namespace: 'file' }, async (args) => {
      const { path } = args
      seen.add(path)
      if (args.with?.type) return undefined
      const loaded = await askLater(args)
      const usual = build.initialOptions.loader?.[extname(path)] ?? loaderOf(path)
      const loader = loaded.loader === undefined || loaded.loader === 'default' ? usual : loaded.loader
      if (loaded.errors?.length) return loaded
      const contents = loaded.contents ?? readFileSync(path)
      const watchFiles = [...(loaded.watchFiles ?? []), path, ...prePass.manifestsOf(path)]
      // `default` keeps what esbuild knows of a file by its extension, such as that `.mts` is a module.
      const asItIs = {
        resolveDir: dirname(path),
        ...loaded,
        contents,
        watchFiles,
        loader: loaded.loader ?? 'default',
      }
      if (!isCode(loader)) return asItIs
      try {
        const hints = { ...hintsFor(build.initialOptions), followsSourceMap: loaded.contents !== undefined }
        const { woven, warnings } = prePass.transform(Buffer.from(contents).toString(), path, hints)
        const all = [...(loaded.warnings ?? []), ...warnings.map(messageOf)]
        return { ...asItIs, contents: woven ? withInlineMap(woven) : contents, warnings: all }
      } catch (error) {
        if (!(error instanceof BuildError)) throw error
        return { errors: [messageOf(error.problem)], watchFiles }
      }
    })
  }
  return { name, setup }
}
