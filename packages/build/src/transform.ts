// The one `transform` that every host calls.
import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, relative, resolve } from 'node:path'
import type { Options, PluginOptions } from '../../babel-plugin/src/options'
import { createSelection } from './selection'
import { findNearest, fingerprintOf, readSettings } from './settings'
import type * as Weave from './weave'

/** Runs Babel, which is loaded only now since that takes a third of a second. */
export const runJob = (job: Weave.Job): Weave.Result =>
  (createRequire(__filename)('./weave.cjs') as typeof Weave).weave(job)

/** The pre-pass for one project. Its options are read again when its package.json changes. */
export class PrePass {
  readonly manifest: string | undefined
  /** Where paths and globs start: the folder of the package.json. */
  readonly root: string
  private current?: { stamp: string; options: Options; fingerprint: string } & ReturnType<
    typeof createSelection
  >

  constructor(
    folder: string,
    private readonly given: PluginOptions = {},
  ) {
    this.manifest = findNearest('package.json', folder)
    this.root = this.manifest ? dirname(this.manifest) : resolve(folder)
  }

  /** Changes with the options and with logweave itself. Wrong options are left for `transform` to refuse. */
  get fingerprint(): string {
    try {
      return this.settings().fingerprint
    } catch {
      return fingerprintOf(undefined)
    }
  }

  /**
   * What Babel has to do for a file, or nothing where its text shows that there is nothing to weave.
   * @throws A BuildError for a wrong option in package.json.
   */
  jobFor(code: string, file: string, hints?: Weave.Hints): Weave.Job | undefined {
    const { options, isAuto, mayWeave } = this.settings()
    const path = relative(this.root, file).replaceAll('\\', '/')
    if (file.startsWith(__dirname) || !mayWeave(path, code)) return undefined
    return {
      code,
      file,
      root: this.root,
      options: isAuto(path) ? options : { ...options, auto: false },
      ...hints,
    }
  }

  /**
   * Weaves one file: TypeScript in, TypeScript out. With nothing to weave, the result has no `woven`.
   * @throws A BuildError for a mistake in the file or in the options.
   */
  transform(code: string, file: string, hints?: Weave.Hints): Weave.Result {
    const job = this.jobFor(code, file, hints)
    return job ? runJob(job) : { warnings: [] }
  }

  private settings(): NonNullable<PrePass['current']> {
    const stats = this.manifest && statSync(this.manifest)
    const stamp = stats ? `${stats.mtimeMs} ${stats.size}` : ''
    if (this.current?.stamp !== stamp) {
      const options = readSettings(this.manifest, this.given)
      this.current = { stamp, options, fingerprint: fingerprintOf(options), ...createSelection(options) }
    }
    return this.current
  }
}
