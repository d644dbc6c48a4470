import { catchRejection, guard, report } from '../output/faults'
import type { Place } from '../output/moment'
import { lastingArguments, usualRest, usualText } from '../output/usual-line'
import type { CallSink, Level, LogEvent } from '../output/types'
import { isUntouched } from '../output/untouched'
import { shared } from '../shared'
import { isObject, read } from '../values/kind'
import { REDACTED } from '../values/text'
import { errorToPrint, levelOfError } from './outcome'
import type { Arguments, CallPlan } from './plan'
import { follow, isFollowed, observe } from './promises'

type Phase = LogEvent['phase']

const now = (): number => (globalThis.performance ?? Date).now()
const ignore = (): void => {}

/**
 * The life of one logged call. Generated code calls `wants`, `exit`, `settle`, `fail`, `awaited` and `done`.
 *
 * Two kinds of stand-in let a call go without an object of its own. One with no `plan` logs nothing. One with
 * no `args` logs only failure, which is why generated code passes `this` and `arguments` again at the end.
 */
export class Call {
  /** Whether the call's own level was on when it began. */
  isOn = false
  position: Place | undefined = undefined
  /** What the sink has opened for this call. */
  sink: CallSink | undefined = undefined
  /** Whether a success may have something to log. Not so once the call has ended. */
  private awaitsEnd = false
  /** Given out by the first event. */
  private id = 0
  /** The arguments as a line shows them, where they are all primitives. They cannot change before the end. */
  private argsText: string | undefined = undefined
  private list: unknown[] | undefined = undefined
  private startedAt: number | undefined = undefined

  constructor(
    readonly plan: CallPlan,
    private readonly receiver: unknown,
    private readonly args: Arguments,
  ) {}

  /** Whether `exit` has any work to do for this result. */
  wants(result: unknown): boolean {
    return (
      this.awaitsEnd === true ||
      (typeof result === 'object' && this.plan !== undefined && isFollowed(result, this.plan.config))
    )
  }

  /** Ends a call that returned, or waits for its promise. Gives the value to return. */
  exit(result: any, receiver: unknown, args: Arguments, held?: unknown): unknown {
    if (typeof result === 'object' && isFollowed(result, this.plan.config)) {
      try {
        return this.listen(follow, result, receiver, args, held === result)
      } catch {
        // It only looked like a promise.
      }
    }
    this.done(result)
    return result
  }

  /** Ends a call of an async function once its result has settled. Gives the value to return. */
  settle(result: unknown, receiver: unknown, args: Arguments): unknown {
    if (this.plan && Object(result) === result) return this.listen(observe, result, receiver, args)
    this.done(result)
    return result
  }

  /** Ends a call that threw. Gives the error to throw again. */
  fail(error: unknown, receiver: unknown, args: Arguments): unknown {
    if (this.args) this.end('error', error)
    else if (!shared.writing) this.plan?.failLate(error, receiver, args)
    return error
  }

  /** Passes on what an async generator returns, and tells `keep` what awaiting it gives. */
  awaited(result: any, keep: (value: unknown) => void): unknown {
    if (!this.args) return result
    // `await` takes a promise of this realm as it is, so a stand-in would add ticks.
    if (!isObject(result) || read(result, 'constructor') !== Promise) return observe(result, keep, ignore)
    Promise.prototype.then.call(result, keep, ignore)
    return result
  }

  /** Ends a call that succeeded, unless it has ended already. */
  done(result?: unknown): void {
    if (this.awaitsEnd === true) this.end('done', this.plan.hidesResult ? REDACTED : result)
  }

  /** Settles what the call will log, and logs its start. Like `end`, it is `guard` written out, to spare a closure. */
  begin(phase: 'start' | 'construct'): void {
    const { plan } = this
    const { config, rules, openings } = plan
    shared.writing = rules
    try {
      const position = (this.position = plan.locate?.())
      const isOn = (this.isOn = plan.isOn && plan.isEnabled(config.level))
      if (position === undefined || !(position.depth > config.maxDepth!)) {
        this.awaitsEnd = isOn || config.slowMs !== undefined
        if (openings !== undefined && isUntouched(config.formatter)) {
          this.argsText = lastingArguments(this.args, plan)
          this.log(
            this.argsText === undefined
              ? openings.start + usualRest(this.args, plan)
              : openings.start + this.argsText + '].',
          )
        } else if (isOn) {
          this.writeStart(phase)
        }
      }
    } catch (fault) {
      report(config, fault)
    } finally {
      shared.writing = undefined
    }
    // After the start line, so that a duration is the method's own.
    if (plan.isTimed) this.startedAt = now()
  }

  /** Logs the end of the call, if its level is on. */
  end(phase: 'done' | 'error', value: unknown): void {
    const { plan, argsText } = this
    const { config, rules, openings } = plan
    const { writing } = shared
    shared.writing = rules
    this.awaitsEnd = false
    try {
      if (openings === undefined || phase === 'error' || !isUntouched(config.formatter))
        this.write(phase, value)
      else if (argsText === undefined) this.log(openings.done + usualRest(this.args, plan, true, value))
      else this.log(openings.done + argsText + ']. Res: ' + usualText(value, plan) + '.')
    } catch (fault) {
      report(config, fault)
    } finally {
      shared.writing = writing
    }
    if (this.sink !== undefined) this.closeSink()
  }

  private log(line: string): void {
    const { config } = this.plan
    const { log } = config
    catchRejection(config, log(line))
  }

  private writeStart(phase: Phase): void {
    const { config, isSpan, title } = this.plan
    if (isSpan) this.sink = config.sink?.open?.(title, config.level)
    if (phase === 'construct' || config.include.start !== false) this.write(phase, undefined)
  }

  private write(phase: Phase, value: unknown): void {
    const { config } = this.plan
    catchRejection(
      config,
      config.untracked ? this.writeUntracked(phase, value) : this.writeMoment(phase, value),
    )
  }

  private writeUntracked(phase: Phase, value: unknown): unknown {
    const { untracked } = this.plan.config
    return untracked!(() => this.writeMoment(phase, value))
  }

  private writeMoment(phase: Phase, value: unknown): unknown {
    const { plan } = this
    const { config } = plan
    const sink = this.sink ?? config.sink
    // A clock can be set back, or replaced by a test's.
    const elapsed = this.startedAt === undefined ? undefined : Math.max(now() - this.startedAt, 0)
    const isSlow = phase === 'done' && elapsed! > config.slowMs!
    let { level } = config
    if (phase === 'error') level = levelOfError(config, value) as Level
    else if (isSlow && level !== 'error') level = 'warn'
    if (!(phase === 'error' || isSlow ? plan.reaches(level) && plan.isEnabled(level) : this.isOn))
      return undefined

    const position = (this.position ??= plan.locate?.())
    return plan.output(
      {
        subject: plan,
        phase,
        level,
        args: (this.list ??= plan.shownArguments(this.args)),
        receiver: this.receiver,
        value: phase === 'error' ? errorToPrint(config, value) : value,
        durationMs: sink || isSlow || config.include.duration ? elapsed : undefined,
        callId: (this.id ||= position?.callId ?? (sink ? ++shared.lastCallId : 0)),
        position,
      },
      sink,
    )
  }

  private closeSink(): void {
    guard(this.plan.config, () => this.sink!.close?.())
  }

  private listen(
    how: typeof follow,
    result: unknown,
    receiver: unknown,
    args: Arguments,
    isHeld?: boolean,
  ): unknown {
    // A stand-in cannot remember that this call came from a logger, so it is asked now.
    if (!this.args && shared.writing) return result
    return how(
      result,
      (value) => this.done(value),
      (error) => this.fail(error, receiver, args),
      isHeld,
    )
  }
}

/** Makes the stand-in that logs only failure, or without a plan the one that logs nothing. */
export const standIn = (plan?: CallPlan): Call => new Call(plan!, undefined, undefined!)

/** Stands in for every call that is not logged at all. */
export const OFF = /* @__PURE__ */ standIn()
