// What becomes of a file that Node loads, on whichever thread the hook runs.
import { existsSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findNearest } from '../plugin'
import { printWarnings } from '../problem'
import { readManifest } from '../project/manifests'
import type { Given } from '../project/settings'
import { isProgramFile, optionsForRun, type RunScope, runtimeCopy } from '../run/settings'
import { withInlineMap } from '../source-maps'
import { PrePass } from '../transform'
import type { Hints, Woven } from '../weave'
import { compileAsTsx, isUnderTsx } from './tsx'

/** What `logweave run` asks of the hooks. */
export interface RunHooks extends RunScope {
  /** Its one item adds up the time spent weaving, on any thread. */
  pausedMs: Float64Array
}

/** All that the hooks need. It is plain data, so that it can go to another thread. */
export interface HookSettings {
  folder: string
  run?: RunHooks
}

/** What a `load` hook gives. */
export interface Loaded {
  format?: string | null
  source?: string | ArrayBuffer | NodeJS.TypedArray
  shouldBeReloadedByCJSLoader?: boolean
  shortCircuit?: boolean
}

/** `require` gives plain `typescript` to a file whose package has no `type`. */
const SCRIPT_FORMAT = /^(module|commonjs|typescript)/

/** Whether a file is CommonJS by its name and its package, as compilers' hooks decide it. */
export function isCommonJsByName(file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.c.s$/.test(file)
  const manifest = findNearest('package.json', dirname(file))
  return !manifest || !/"type"\s*:\s*"module"/.test(readManifest(manifest).text)
}

/** Babel raises the limit on stack traces and takes over their making, for the whole process. */
function keepingStackSettings<Result>(work: () => Result): Result {
  const kept = ['stackTraceLimit', 'prepareStackTrace'].map(
    (key) => [key, Object.getOwnPropertyDescriptor(Error, key)] as const,
  )
  try {
    return work()
  } finally {
    for (const [key, descriptor] of kept) {
      if (descriptor) Reflect.defineProperty(Error, key, descriptor)
      else Reflect.deleteProperty(Error, key)
    }
  }
}

/** Node's entry links every part anyway, so a file that only calls `setConfig` need not go through Babel. */
const onNode: Given = ({ lean = false }) => ({ lean })

/** Weaves files as Node loads them. */
export class Loader {
  private readonly prePass: PrePass
  private isBusy = false
  /** What the `load` hook last gave. `require` is about to compile it. */
  private last: [file: string, length: number] | undefined

  constructor(private readonly settings: HookSettings) {
    this.prePass = new PrePass(settings.folder, settings.run ? optionsForRun(settings.run) : onNode)
  }

  /** A woven file, or nothing where it stays as it is. */
  weave(code: string, file: string, hints: Hints): Woven | undefined {
    const { run } = this.settings
    // What Babel itself loads comes through the hooks too.
    if (this.isBusy || (run && !isProgramFile(run, file))) return undefined
    this.isBusy = true
    const startedAt = process.hrtime.bigint()
    try {
      const runtime = run && runtimeCopy(hints.mayBeCommonJs)
      // No bundle is made, and any test runner may be at work.
      const all = { runtime, ...hints, mocksModules: true, followsSourceMap: true, isRewritten: () => true }
      const { woven, warnings } = keepingStackSettings(() => this.prePass.transform(code, file, all))
      printWarnings(warnings)
      return woven
    } finally {
      this.isBusy = false
      if (run) run.pausedMs[0] += Number(process.hrtime.bigint() - startedAt) / 1e6
    }
  }

  /** The same as text, with its map in it. */
  weaveToText(code: string, file: string, hints: Hints): string | undefined {
    const woven = this.weave(code, file, hints)
    return woven && withInlineMap(woven)
  }

  /** Whether this text of a file has been through `afterLoad`. */
  hasLoaded(file: string, code: string): boolean {
    return this.last?.[0] === file && this.last[1] === code.length
  }

  /** The result of a `load` hook, from that of the next one. */
  afterLoad<Result extends Loaded>(url: string, loaded: Result): Result {
    const { format, source } = loaded
    if (this.isBusy || !url.startsWith('file:') || source == null || (format && !SCRIPT_FORMAT.test(format)))
      return loaded
    const file = fileURLToPath(url)
    const mayBeCommonJs = !format?.startsWith('module')
    const code = typeof source === 'string' ? source : new TextDecoder().decode(source)
    // Where tsx came first, it has lowered the decorators already.
    const isCompiled =
      /\.[cm]?tsx?$/.test(file) &&
      isUnderTsx() &&
      code.includes('//# sourceMappingURL=data:') &&
      existsSync(file)
    let woven = isCompiled
      ? this.weaveToText(readFileSync(file, 'utf8'), file, { mayBeCommonJs, standsInForTsx: true })
      : this.weaveToText(code, file, { mayBeCommonJs })
    if (woven && isCompiled) woven = compileAsTsx(woven, file, mayBeCommonJs ? 'cjs' : 'esm')
    this.last = [file, (woven ?? code).length]
    return woven === undefined ? loaded : { ...loaded, source: woven }
  }
}
