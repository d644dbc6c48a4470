import { type Call, OFF, standIn } from '../call/call'
import { defaults } from '../config/defaults'
import type { Layer } from '../config/layer'
import { rank } from '../config/levels'
import { merge } from '../config/merge'
import type { IClassLoggerConfig, Level, ResolvedConfig } from '../config/types'
import { writeEvent } from '../output/events'
import { writeLine } from '../output/lines'
import { type Openings, openingsFor } from '../output/primitive-line'
import type { Output } from '../output/types'
import { secretTest } from '../values/redact'
import type { IsSecret } from '../values/walk'
import type { Site } from './site'

/** All that can be worked out ahead of a call, for one site, one class of receiver and one state of the config. */
export class Plan {
  readonly config: ResolvedConfig
  /** `Cats.eat` */
  readonly title: string
  readonly output: Output
  /** Present where lines of primitives can skip `output`. */
  readonly openings: Openings | undefined
  readonly argNames: string[]
  readonly isSecret: IsSecret | undefined
  /** Tells by position which arguments are secret. Absent where none is. */
  readonly hidesArgs: ((index: number) => boolean) | undefined
  readonly hidesResult: boolean
  /** Whether the site's own level reaches `minLevel`. */
  readonly isOn: boolean
  readonly isTimed: boolean
  /** Whether a decorator's config may change under this plan. */
  readonly isLive: boolean
  /** What stands in for each call, where a call that succeeds has nothing to log. */
  readonly idle: Call | undefined
  /** The member's layer, then those of the classes from the nearest up, and what each held. */
  private readonly layers: (Layer | undefined)[]
  private readonly configs: (IClassLoggerConfig | undefined)[]

  constructor(
    readonly site: Site,
    readonly globalConfig: IClassLoggerConfig,
    readonly className: string,
    classLayers: Layer[],
    params: string[],
  ) {
    this.layers = [site.layer, ...classLayers]
    this.isLive = this.layers.some((layer) => layer?.live)
    const [ofMember, ofClass, ...further] = (this.configs = this.layers.map((layer) => layer?.read()))
    // Only the nearest class's layer counts, but a subclass must not uncover its parent's secrets.
    const inherited = { redact: further.flatMap((each) => each!.redact ?? []) }
    const config = (this.config = [globalConfig, inherited, ofClass, ofMember].reduce(
      merge<ResolvedConfig>,
      defaults,
    ))
    const { include, sink, errorLevel } = config

    this.title = `${className}.${String(site.name)}`
    this.output = site.output ?? (sink ? writeEvent : writeLine)

    const isSecret = (this.isSecret = secretTest(config.redact))
    const names = params.map((param) => param.split('|'))
    const secret = names.map((aliases) => aliases.some((name) => name && isSecret?.(name.replace('...', ''))))
    const last = params[params.length - 1]?.includes('...') ? params.length - 1 : Infinity
    this.argNames = names.map(([name]) => name)
    this.hidesArgs = secret.includes(true) ? (index) => secret[Math.min(index, last)] : undefined
    this.hidesResult = !!(site.traits.getter && isSecret?.(String(site.name).replace('#', '')))

    this.isOn = this.reaches(config.level)
    const logsErrors = typeof errorLevel !== 'string' || this.reaches(errorLevel)
    const logsSlowCalls = config.slowMs !== undefined && this.reaches('warn')
    this.isTimed = config.slowMs !== undefined || !!(sink || include.duration)

    this.openings = this.output === writeLine ? openingsFor(this) : undefined

    const isOff = site.traits.construct
      ? !(this.isOn && include.construct)
      : !(this.isOn || logsErrors || logsSlowCalls)
    this.idle =
      config.enabled === false || isOff ? OFF : this.isOn || this.isTimed ? undefined : standIn(this)
  }

  /** Whether a line at this level would be written now. */
  allows(level: Level): boolean {
    const { sink } = this.config
    return this.reaches(level) && (!sink?.isEnabled || sink.isEnabled(level))
  }

  /** Whether the program has changed a decorator's config since the plan was made. */
  isStale(): boolean {
    const { layers, configs } = this
    for (let index = 0; index < layers.length; index++)
      if (layers[index]?.read() !== configs[index]) return true
    return false
  }

  private reaches(level: string): boolean {
    return rank(level) >= rank(this.config.minLevel ?? 'trace')
  }
}
