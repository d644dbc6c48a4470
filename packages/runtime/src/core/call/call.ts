// One call's life, and the plan that it follows.
import type { ResolvedConfig } from '../config/types'
import type { Level, LogEvent } from '../output-types'
import { read } from '../values/access'
import { ignore, isObject } from '../values/objects'
import type { Rules } from '../values/reader'
import { guard } from '../writing'
import { type Listener, observe, type Outcome } from './promises'

/** The arguments of a call, as generated code has them. */
export type Arguments = ArrayLike<unknown>

/** One call, as generated code sees it. It passes `this` and `arguments` again at the end, for a stand-in's sake. */
export interface Call {
  /** Whether `exit` has any work to do for this result. */
  wants(result: unknown): boolean
  /** Ends a call that returned, or waits for its promise. Gives the value to return. */
  exit(result: unknown, receiver: unknown, args: Arguments, held?: unknown): unknown
  /** Ends a call of an async function once its result has settled. Gives the value to return. */
  settle(result: unknown, receiver: unknown, args: Arguments): unknown
  /** Ends a call that threw. Gives the error to throw again. */
  fail(error: unknown, receiver: unknown, args: Arguments): unknown
  /** Passes on what an async generator returns, and tells `keep` what awaiting it gives. */
  awaited(result: unknown, keep: Listener): unknown
  /** Ends a call that succeeded, unless it has ended already. */
  done(result?: unknown): void
}

/** What a call hands down to the calls below it. Each part declares the fields that it adds. */
export interface Scope {}

/** One step of a call. It runs under `guard`, so it may throw. */
export type Step = (call: LoggedCall) => void

/**
 * All that can be worked out ahead of a call, for one site, one class of receiver and one state of the config. A part
 * adds to it by wrapping its functions.
 */
export interface CallPlan {
  /** Empty for a plain function whose file is not known. */
  className: string
  /** `Cats.eat` */
  title: string
  config: ResolvedConfig
  rules: Rules
  /** Whether the config has a level on. */
  reaches(level: unknown): boolean
  /** Present where the destination has levels of its own: whether it has one on at this moment. */
  isEnabled?(level: Level): boolean
  /** The arguments that may be shown. Secret ones are hidden, unless `areReal`. */
  showArgs(args: Arguments, areReal?: boolean): unknown[]
  begin: Step
  end: Step
  /** Writes the call's present phase. */
  write: Step
  /** Whether a result that is an object may end its call later. */
  isPending(result: object): boolean
  /** Has such a result end its call. Gives the value to return. */
  follow(result: object, call: Outcome, isHeld: boolean): unknown
  /** The same for whatever an async function returns. */
  settle(result: unknown, call: Outcome): unknown
}

/** Gives a call's present phase its level. It is the one place that decides whether a phase is written. */
export function setLevel(call: LoggedCall, level: Level | 'silent'): void {
  const { plan } = call
  call.level = level
  call.isOn = plan.reaches(level) && (plan.isEnabled?.(level as Level) ?? true)
}

function begin(call: LoggedCall): void {
  setLevel(call, call.plan.config.level)
  call.awaitsEnd = call.isOn
  call.plan.begin(call)
}

function end(call: LoggedCall): void {
  if (call.phase === 'error') setLevel(call, 'error')
  call.plan.end(call)
}

/** A call that may have something to log. A part declares the fields that it adds. */
export class LoggedCall implements Call {
  phase: LogEvent['phase'] = 'start'
  /** The level of that phase, and whether it is on. */
  level: Level | 'silent' = 'silent'
  isOn = false
  /** Whether a success has any work to do. */
  awaitsEnd = false
  hasEnded = false
  /** At the end: the result, or what was thrown. */
  value: unknown = undefined
  /** At first those of the plan. */
  rules: Rules
  declare scope?: Scope

  /** For a callback, `maker` stands for the call that made the function. */
  constructor(
    readonly plan: CallPlan,
    readonly receiver: unknown,
    readonly args: Arguments,
    readonly maker?: unknown,
  ) {
    this.rules = plan.rules
  }

  /** Settles what the call will log, and logs its start. */
  begin(phase: 'start' | 'construct'): this {
    this.phase = phase
    guard(this.plan.config, begin, this, this.rules)
    return this
  }

  wants(result: unknown): boolean {
    return this.awaitsEnd || typeof result === 'object'
  }

  exit(result: unknown, _receiver?: unknown, _args?: Arguments, held?: unknown): unknown {
    try {
      if (isObject(result) && this.plan.isPending(result))
        return this.plan.follow(result, this, held === result)
    } catch {
      // It only looked like a promise.
    }
    this.done(result)
    return result
  }

  settle(result: unknown): unknown {
    return this.plan.settle(result, this)
  }

  fail(error: unknown): unknown {
    this.end('error', error)
    return error
  }

  done(result?: unknown): void {
    if (this.awaitsEnd) this.end('done', result)
  }

  awaited(result: unknown, keep: Listener): unknown {
    // `await` takes a promise of this realm as it is, so a stand-in would add ticks.
    if (read(result, 'constructor') !== Promise) return observe(result, { done: keep, fail: ignore })
    Promise.prototype.then.call(result, keep, ignore)
    return result
  }

  private end(phase: 'done' | 'error', value: unknown): void {
    if (this.hasEnded) return
    this.hasEnded = true
    this.phase = phase
    this.value = value
    guard(this.plan.config, end, this, this.rules)
  }
}

const same = (value: unknown): unknown => value

/** Stands in for every call that is not logged at all. */
export const OFF: Call = {
  wants: () => false,
  exit: same,
  settle: same,
  fail: same,
  awaited: same,
  done: ignore,
}
