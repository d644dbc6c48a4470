import { isUntouched } from '../lines/untouched'
import { doneLine, lastingArguments, startLine } from '../lines/usual-line'
import { now } from '../output/clock'
import { catchRejection, guard, report } from '../output/faults'
import type { Moment } from '../output/moment'
import type { CallSink, Level, LogEvent } from '../output/types'
import { shared } from '../shared'
import { read } from '../values/access'
import { ignore, isObject } from '../values/objects'
import { joinHidden } from '../values/secrets/hidden'
import { hiddenIn, hideIn } from '../values/secrets/thrown'
import { REDACTED } from '../values/text'
import type { Rules } from '../values/walk'
import { Ending } from './ending'
import { errorToPrint, levelOfError } from './outcome'
import type { Arguments, CallContext, CallPlan, Frame, Scope } from './plan'
import { type Listener, observe } from './promises'
import { rulesHiding, scopeOf } from './scope'

type Phase = LogEvent['phase']

/** The life of one logged call. `begin` and `end` are `guard` written out, to spare a closure. */
export class LoggedCall extends Ending implements CallContext {
  frame: Frame | undefined = undefined
  /** What the sink has opened for this call. */
  sink: CallSink | undefined = undefined
  /** Whether the call's own level was on when it began. */
  private isOn = false
  /** Whether it is within `maxDepth`. */
  private isShown = true
  /** Whether a success may have something to do. Not so once the call has ended. */
  private awaitsEnd = false
  private isEnded = false
  /** Given out by the first event. */
  private id = 0
  private scope: Scope | undefined = undefined
  /** The plan's, with what this call keeps hidden. Worked out for its first line. */
  private rules: Rules | undefined = undefined
  /** The arguments as a line shows them, where they are all primitives. They cannot change before the end. */
  private argsText: string | undefined = undefined
  private list: unknown[] | undefined = undefined
  private startedAt: number | undefined = undefined

  constructor(
    plan: CallPlan,
    private readonly receiver: unknown,
    private readonly args: Arguments,
  ) {
    super(plan)
  }

  override wants(result: unknown): boolean {
    return this.awaitsEnd === true || typeof result === 'object'
  }

  fail(error: unknown): unknown {
    this.end('error', error)
    return error
  }

  done(result?: unknown): void {
    if (this.awaitsEnd === true) this.end('done', result)
    else this.isEnded = true
  }

  awaited(result: unknown, keep: Listener): unknown {
    // `await` takes a promise of this realm as it is, so a stand-in would add ticks.
    if (!isObject(result) || read(result, 'constructor') !== Promise) return observe(result, keep, ignore)
    Promise.prototype.then.call(result, keep, ignore)
    return result
  }

  protected listens(): boolean {
    return true
  }

  /** Settles what the call will log, and logs its start. */
  begin(phase: 'start' | 'construct'): void {
    const { plan } = this
    const { config } = plan
    shared.writing = plan.rules
    try {
      const isOn = (this.isOn = plan.isOn === true && plan.isEnabled(config.level))
      if (plan.hasScope === true) this.takePlace()
      this.awaitsEnd = isOn || this.context !== undefined || config.slowMs !== undefined
      if (isOn && this.isShown === true) {
        if (this.takesShortcut()) this.logUsualStart()
        else this.writeStart(phase)
      }
    } catch (fault) {
      report(config, fault)
    } finally {
      shared.writing = undefined
    }
    // After the start line, so that a duration is the method's own.
    if (plan.isTimed === true) this.startedAt = now()
  }

  /** Logs the failure of a call that began with no object of its own. */
  failLate(error: unknown): void {
    shared.writing = this.plan.rules
    guard(this.plan.config, () => this.takePlace())
    shared.writing = undefined
    this.end('error', error)
  }

  private takePlace(): void {
    const { plan, isOn } = this
    const frame = (this.frame = plan.tree?.locate(plan.declaredIn, plan.kind === 'request'))
    const outer = frame?.scope
    this.scope = scopeOf(plan, this.args, outer)
    if (frame === undefined) return
    this.isShown = !(frame.depth > plan.config.maxDepth!)
    frame.isTransparent = !isOn
    frame.scope = this.scope
    // A call that is off leaves the context as it is, unless it has something to hand down.
    if (isOn || this.scope !== outer || plan.kind) this.context = this
  }

  /** From now on, values are read under this call's own rules. */
  private takeRules(): Rules {
    const { plan, scope } = this
    if (scope === undefined && this.rules === undefined) return plan.rules
    return (shared.writing = this.rules ??= rulesHiding(plan.rules, scope?.hidden))
  }

  private takesShortcut(): boolean {
    const { openings, config } = this.plan
    return openings !== undefined && this.scope?.fields === undefined && isUntouched(config.formatter)
  }

  private logUsualStart(): void {
    const { plan, args } = this
    const rules = this.takeRules()
    const argsText = (this.argsText = lastingArguments(args, plan, rules))
    this.log(startLine(plan.openings!, args, argsText, plan, rules))
  }

  private logUsualDone(result: unknown): void {
    const { plan } = this
    this.log(doneLine(plan.openings!, this.args, this.argsText, result, plan, this.takeRules()))
  }

  private writeStart(phase: Phase): void {
    const { plan } = this
    const { config } = plan
    // The arguments are searched for secrets before the body can change them, also where there is no start line.
    this.takeRules()
    if (plan.isSpan) this.sink = config.sink?.open?.(plan.title, config.level)
    if (phase === 'construct' || config.include.start !== false) this.write(phase, config.level, undefined)
  }

  private end(phase: 'done' | 'error', value: unknown): void {
    if (this.isEnded === true) return
    const { config, rules, hidesResult } = this.plan
    const { writing } = shared
    shared.writing = rules
    this.isEnded = true
    this.awaitsEnd = false
    try {
      if (phase === 'error') this.writeError(value)
      else if (this.isShown === true) {
        const result = hidesResult?.(value) ? REDACTED : value
        if (this.takesShortcut()) this.logUsualDone(result)
        else this.writeDone(result)
      }
    } catch (fault) {
      report(config, fault)
    } finally {
      shared.writing = writing
    }
    this.frame?.end()
    if (this.sink !== undefined) this.closeSink()
  }

  private writeDone(value: unknown): void {
    const { config } = this.plan
    const elapsed = this.elapsed()
    if (!(elapsed! > config.slowMs!)) {
      if (this.isOn)
        this.write('done', config.level, value, config.sink || config.include.duration ? elapsed : undefined)
    } else {
      this.writeIfOn('done', config.level === 'error' ? 'error' : 'warn', value, elapsed)
    }
  }

  private writeError(error: unknown): void {
    const { config } = this.plan
    const elapsed = this.elapsed()
    // Also where this call logs nothing, since the error may be logged further up.
    const hidden = joinHidden(this.scope?.hidden, hiddenIn(error))
    hideIn(error, hidden)
    this.rules = rulesHiding(this.plan.rules, hidden)
    const level = levelOfError(config, error) as Level
    this.writeIfOn('error', level, error, config.sink || config.include.duration ? elapsed : undefined)
  }

  /** For an end whose level is not the call's own. */
  private writeIfOn(phase: Phase, level: Level, value: unknown, durationMs: number | undefined): void {
    const { plan, frame } = this
    if (plan.reaches(level) && plan.isEnabled(level))
      this.write(phase, level, phase === 'error' ? errorToPrint(plan.config, value) : value, durationMs)
    else if (this.isOn && this.isShown && plan.config.sink?.ended) {
      const end = { callId: this.id, durationMs: durationMs! }
      frame?.addTo(end)
      plan.config.sink.ended(end)
    }
  }

  /** A clock can be set back, or replaced by a test's. */
  private elapsed(): number | undefined {
    return this.startedAt === undefined ? undefined : Math.max(now() - this.startedAt, 0)
  }

  private log(line: string): void {
    const { config } = this.plan
    const { log } = config
    catchRejection(config, log(line))
  }

  private write(phase: Phase, level: Level, value: unknown, durationMs?: number): void {
    const { plan, frame } = this
    const { config, parameters } = plan
    const sink = this.sink ?? config.sink
    const args = (this.list ??= parameters.show(this.args))
    const moment: Moment = {
      subject: plan,
      phase,
      level,
      args,
      formatterArgs:
        sink || plan.isRedacted || !parameters.isSelective ? args : parameters.show(this.args, true),
      rules: this.takeRules(),
      fields: this.scope?.fields,
      receiver: this.receiver,
      value,
      durationMs,
      callId: (this.id ||= frame?.callId ?? (sink ? ++shared.lastCallId : 0)),
      position: frame,
    }
    catchRejection(config, config.untracked ? this.writeUntracked(moment, sink) : plan.output(moment, sink))
  }

  private writeUntracked(moment: Moment, sink: CallSink | undefined): unknown {
    const { config, output } = this.plan
    const { untracked } = config
    return untracked!(() => output(moment, sink))
  }

  private closeSink(): void {
    guard(this.plan.config, () => this.sink!.close?.())
  }
}
