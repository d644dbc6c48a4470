// The one `transform` that every host calls.
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { keyOf, readCache, writeCache } from './cache'
import { fingerprintOf } from './fingerprint'
import { lostConfigOf, packageNameAt } from './plugin'
import { BuildError, type FileProblem } from './problem'
import { unmatchedGlobs } from './project/files'
import { type Manifest, manifestsFor, readManifest } from './project/manifests'
import { type Given, pathFrom, readSettings, type Settings } from './project/settings'
import type * as Weave from './weave'

/** Runs Babel, which is loaded only now since that takes a third of a second, and keeps the result. */
export function weaveAfresh(job: Weave.Job, key: string): Weave.Result {
  const result = (createRequire(__filename)('./weave.cjs') as typeof Weave).weave(job)
  writeCache(job.root, key, result)
  return result
}

/** What came of the same job before, in any host, or else what comes of it now. */
function resultOf(job: Weave.Job): Weave.Result {
  const key = keyOf(job)
  return readCache<Weave.Result>(job.root, key) ?? weaveAfresh(job, key)
}

/**
 * Refuses a file whose config would go to class-logger, through a package that the host does not rewrite.
 * @throws A BuildError with the mend.
 */
export function checkPackages(
  { packages }: Weave.Result,
  file: string,
  isRewritten?: (source: string) => boolean,
): void {
  for (const imported of packages) {
    const message = !isRewritten?.(imported.source) && lostConfigOf(imported, file)
    if (message)
      throw new BuildError({
        file,
        line: imported.line,
        column: imported.column,
        message: `logweave: ${message}`,
      })
  }
}

/** What a host may tell `transform` of a file. */
export interface HostHints extends Weave.Hints {
  /** Whether the files of an installed package come through `transform` too. */
  isRewritten?(source: string): boolean
}

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

const firstWithKey = (files: string[]): Manifest | undefined =>
  files.map(readManifest).find(({ key }) => key !== undefined)

/** The pre-pass for one project. Its options are read again when a package.json changes. */
export class PrePass {
  /** The package.json files that may hold the project's options, nearest first. */
  readonly manifests: string[]
  private readonly home: string
  private readonly known = new Map<Manifest | undefined, Settings>()
  private checked: Settings | undefined

  constructor(
    folder: string,
    private readonly given: Given = {},
  ) {
    this.manifests = manifestsFor(resolve(folder))
    this.home = this.manifests.length > 0 ? dirname(this.manifests[0]) : resolve(folder)
  }

  /** Changes with the project's options and with logweave itself. */
  get fingerprint(): string {
    return this.fingerprintFor([])
  }

  /** The same with the options of other packages that hold these files. Wrong ones are left for `transform` to refuse. */
  fingerprintFor(files: string[]): string {
    try {
      const oneInEachFolder = new Map(files.map((file) => [dirname(file), file])).values()
      const all = [undefined, ...oneInEachFolder].map((file) => this.settingsFor(file).fingerprint)
      return fingerprintOf([...new Set(all)].sort())
    } catch {
      return fingerprintOf(undefined)
    }
  }

  /** The package.json files whose change may change what comes of a file. */
  manifestsOf(file: string): string[] {
    return [...new Set([...(isInstalled(file) ? [] : manifestsFor(dirname(file))), ...this.manifests])]
  }

  /**
   * The options for a file, or else the project's. A published package's own key was meant for its own build.
   * @throws A BuildError for a wrong option in package.json.
   */
  settingsFor(file?: string): Settings {
    const own = file === undefined || isInstalled(file) ? [] : manifestsFor(dirname(file))
    const manifest =
      firstWithKey(own.filter((each) => !this.manifests.includes(each))) ??
      firstWithKey(this.manifests) ??
      (this.manifests.length > 0 ? readManifest(this.manifests[0]) : undefined)
    if (!this.known.has(manifest)) this.known.set(manifest, readSettings(manifest, this.home, this.given))
    return this.known.get(manifest)!
  }

  /** The warnings about the project's options. They are given once for each state of them. */
  takeWarnings(): FileProblem[] {
    const settings = this.settingsFor()
    return this.checked === settings ? [] : unmatchedGlobs((this.checked = settings), 'include')
  }

  /**
   * What Babel has to do for a file, or nothing where its text shows that there is nothing to weave.
   * @throws A BuildError for a wrong option in package.json.
   */
  jobFor(code: string, file: string, hints?: Weave.Hints): Weave.Job | undefined {
    const { root, options, isAuto, mayWeave } = this.settingsFor(file)
    const path = pathFrom(root, file)
    if (file.startsWith(__dirname) || !mayWeave(path, code)) return undefined
    // Without the hints that do not hold, hosts share their entries in the cache.
    const held = Object.fromEntries(Object.entries(hints ?? {}).filter(([, value]) => value))
    // The cache has to know the name, which the plugin would read for itself.
    const library = options.library === true ? (packageNameAt(dirname(file)) ?? true) : options.library
    return { code, file, root, options: { ...options, library, auto: isAuto(path) && options.auto }, ...held }
  }

  /**
   * Weaves one file: TypeScript in, TypeScript out. With nothing to weave, the result has no `woven`.
   * @throws A BuildError for a mistake in the file or in the options.
   */
  transform(code: string, file: string, { isRewritten, ...hints }: HostHints = {}): Weave.Result {
    const job = this.jobFor(code, file, hints)
    const result = job ? resultOf(job) : { warnings: [], packages: [] }
    checkPackages(result, file, isRewritten)
    return { ...result, warnings: [...this.takeWarnings(), ...result.warnings] }
  }
}
