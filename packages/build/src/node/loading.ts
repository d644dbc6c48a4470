// What becomes of a file that Node loads, on whichever thread the hook runs.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { PluginOptions } from '../../../babel-plugin/src/options'
import { printWarnings } from '../problem'
import { withInlineMap } from '../source-maps'
import { PrePass } from '../transform'
import type { Hints } from '../weave'
import { compileAsTsx, isUnderTsx } from './tsx'

/** All that the hooks need. It is plain data, so that it can go to another thread. */
export interface HookSettings {
  folder: string
  options?: PluginOptions
  runtime?: Hints['runtime']
}

/** What a `load` hook gives. */
export interface Loaded {
  format?: string | null
  source?: string | ArrayBuffer | NodeJS.TypedArray
  shouldBeReloadedByCJSLoader?: boolean
}

/** `require` gives plain `typescript` to a file whose package has no `type`. */
const SCRIPT_FORMAT = /^(module|commonjs|typescript)/

/** Weaves files as Node loads them. */
export class Loader {
  private readonly prePass: PrePass
  private isBusy = false

  constructor(private readonly settings: HookSettings) {
    this.prePass = new PrePass(settings.folder, settings.options)
  }

  /** The woven text of a file, with its map in it, or nothing where it stays as it is. */
  weave(code: string, file: string, mayBeCommonJs: boolean): string | undefined {
    // What Babel itself loads comes through the hooks too.
    if (this.isBusy) return undefined
    this.isBusy = true
    try {
      const { woven, warnings } = this.prePass.transform(code, file, {
        mayBeCommonJs,
        followsSourceMap: true,
        runtime: this.settings.runtime,
      })
      printWarnings(warnings)
      return woven && withInlineMap(woven)
    } finally {
      this.isBusy = false
    }
  }

  /** The same as JavaScript, for a file that tsx has read by itself. */
  weaveForTsx(file: string, format: 'esm' | 'cjs'): string | undefined {
    const woven = this.weave(readFileSync(file, 'utf8'), file, format === 'cjs')
    return woven && compileAsTsx(woven, file, format)
  }

  /** The result of a `load` hook, from that of the next one. */
  afterLoad<Result extends Loaded>(url: string, loaded: Result): Result {
    const { format, source } = loaded
    if (!url.startsWith('file:') || source == null || (format && !SCRIPT_FORMAT.test(format))) return loaded
    const file = fileURLToPath(url)
    const isModule = !!format?.startsWith('module')
    const code = typeof source === 'string' ? source : new TextDecoder().decode(source)
    // Where tsx came first, it has lowered the decorators already.
    const isCompiled =
      /\.[cm]?tsx?$/.test(file) && isUnderTsx() && code.includes('//# sourceMappingURL=data:')
    const woven = isCompiled
      ? this.weaveForTsx(file, isModule ? 'esm' : 'cjs')
      : this.weave(code, file, !isModule)
    return woven === undefined ? loaded : { ...loaded, source: woven }
  }
}
