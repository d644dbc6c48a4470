import type { Level } from '../config/types'
import { primitiveDone, primitiveStart } from '../output/primitive-line'
import type { LogEvent } from '../output/types'
import { shared } from '../shared'
import type { Plan } from '../site/plan'
import { isObject, read } from '../values/kind'
import { REDACTED } from '../values/text'
import { catchRejection, report } from './faults'
import { errorToPrint, levelOfError } from './outcome'
import { chain, isPlainPromise, observe } from './promises'

/** The arguments of a call, as generated code has them. */
export type Arguments = ArrayLike<unknown>

const now = (): number => (globalThis.performance ?? Date).now()
const ignore = (): void => {}

/**
 * The life of one logged call. Generated code calls `wants`, `exit`, `settle`, `fail`, `awaited` and `done`.
 *
 * Two kinds of stand-in let a call go without an object of its own. One with no `plan` logs nothing. One with
 * no `args` logs only failure, which is why generated code passes `this` and `arguments` again at the end.
 */
export class Call {
  /** Given out by the first event. */
  id = 0
  /** The arguments as a line shows them, where they are all primitives. */
  argsText: string | undefined = undefined
  private list: unknown[] | undefined = undefined
  /** Whether the sink had the call's level on when it began. */
  private isEnabled = true
  private hasEnded = false
  private startedAt: number | undefined = undefined

  constructor(
    readonly plan: Plan,
    readonly receiver: unknown,
    readonly args: Arguments,
  ) {}

  /** Whether `exit` has any work to do for this result. */
  wants(result: unknown): boolean {
    return (
      this.args !== undefined ||
      (typeof result === 'object' && this.plan !== undefined && this.follows(result))
    )
  }

  /** Ends a call that returned, or waits for its promise. Gives the value to return. */
  exit(result: unknown, receiver: unknown, args: Arguments): unknown {
    if (typeof result === 'object' && this.follows(result)) {
      try {
        return this.listen(chain, result, receiver, args)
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
    if (this.args) this.write('error', error)
    else if (this.plan && !shared.writing)
      this.plan.site.enterLate(this.plan, receiver, args)?.write('error', error)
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
  done(result: unknown): void {
    if (this.args) this.write('done', this.plan.hidesResult ? REDACTED : result)
  }

  /** The arguments as an array, with secret parameters hidden. */
  argList(): unknown[] {
    if (!this.list) {
      const { args, plan } = this
      this.list = []
      for (let index = 0; index < args.length; index++)
        this.list.push(plan.hidesArgs?.(index) ? REDACTED : args[index])
    }
    return this.list
  }

  /** The receiver, where it is an instance. */
  instance(): object | undefined {
    return isObject(this.receiver) ? this.receiver : undefined
  }

  /** Logs one moment of the call, if its level is on. It is `guard`, written out to spare a closure a line. */
  write(phase: LogEvent['phase'], value?: unknown): void {
    if (this.hasEnded) return
    const isEnd = phase === 'done' || phase === 'error'
    this.hasEnded = isEnd
    const { config, openings } = this.plan
    const { writing } = shared
    shared.writing = config.limits
    try {
      const { log } = config
      const line =
        openings &&
        phase !== 'error' &&
        (isEnd ? primitiveDone(this, openings.done, value) : primitiveStart(this, openings.start))
      const returned: unknown = line
        ? log(line)
        : isEnd
          ? this.writeEnd(phase, value)
          : this.writeStart(phase)
      if (returned) catchRejection(config, returned)
    } catch (fault) {
      report(config, fault)
    } finally {
      shared.writing = writing
    }
    // After the start line, so that a duration is the method's own.
    if (phase === 'start' && this.plan.isTimed) this.startedAt = now()
  }

  private writeStart(phase: 'construct' | 'start'): unknown {
    const { plan } = this
    const { level, include, sink } = plan.config
    if (sink) {
      // Off, should `isEnabled` throw.
      this.isEnabled = false
      this.isEnabled = plan.allows(level)
    }
    const isWanted = plan.isOn && this.isEnabled && (phase === 'construct' || include.start !== false)
    return isWanted && plan.output(this, phase, level, undefined, undefined)
  }

  private writeEnd(phase: 'done' | 'error', value: unknown): unknown {
    const { plan } = this
    const { config } = plan
    const isOn = plan.isOn && this.isEnabled
    if (phase === 'done' && !isOn && config.slowMs === undefined) return undefined
    const elapsed = this.startedAt === undefined ? undefined : now() - this.startedAt
    const durationMs = config.sink || config.include.duration ? elapsed : undefined
    if (phase === 'error') {
      const level = levelOfError(config, value) as Level
      return plan.allows(level) && plan.output(this, phase, level, errorToPrint(config, value), durationMs)
    }
    if (elapsed !== undefined && elapsed > config.slowMs!) {
      const level = config.level === 'error' ? 'error' : 'warn'
      return plan.allows(level) && plan.output(this, phase, level, value, elapsed)
    }
    return isOn && plan.output(this, phase, config.level, value, durationMs)
  }

  private follows(result: object | null): boolean {
    if (!result) return false
    return (
      isPlainPromise(result) ||
      (!!this.plan.config.followThenables && typeof read(result, 'then') === 'function')
    )
  }

  private listen(how: typeof observe, result: unknown, receiver: unknown, args: Arguments): unknown {
    // A stand-in cannot remember that this call came from a logger, so it is asked now.
    if (!this.args && shared.writing) return result
    return how(
      result,
      (value) => this.done(value),
      (error) => this.fail(error, receiver, args),
    )
  }
}

/** Makes the stand-in that logs only failure, or without a plan the one that logs nothing. */
export const standIn = (plan?: Plan): Call => new Call(plan!, undefined, undefined!)

/** Stands in for every call that is not logged at all. */
export const OFF = /* @__PURE__ */ standIn()
