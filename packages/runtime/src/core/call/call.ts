// A call's whole way, from its start line to its end. A site has picked its plan. Each step below calls that plan's
// slots in order, and a slot is empty unless its part is linked and the config gives it work.
import { rank } from '../config/levels'
import { lineOf, writeLine } from '../lines/line'
import type { CallSink, Level, LogEvent } from '../output-types'
import { needPart } from '../parts'
import { hasHiddenTexts, type Hidden } from '../shared'
import type { Plan } from '../site/plan'
import { isObject } from '../values/objects'
import type { Reader } from '../values/reader'
import type { Rules } from '../values/rules'
import { guard } from '../writing'
import type { CallContext, CallFrame, Scope } from './frames'
import type { Arguments, Call } from './off'
import { follow, isPlainPromise, type Listener, observe, type Outcome } from './promises'

/** One step of a call. It runs under `guard`, so it may throw. */
export type Step = (call: LoggedCall) => void

/** What each part can put into a plan, under its own name. */
export interface Slots {
  /** Present where the program can change a decorator's config. */
  checks?: { hasChanged(): boolean }
  trees?: {
    /** Whether a call that writes nothing still has something for the calls below it. Without `args`: whether any may. */
    handsDown(args?: Arguments): boolean
    /** Finds the parent, and takes over its scope. */
    enter: Step
    /** Gives the body its context. */
    entered: Step
    leave: Step
  }
  secrets?: {
    /** Whether `redact` is set, so that a formatter gets copies without secrets. */
    readonly isRedacted: boolean
    handsDown(args?: Arguments): boolean
    /** Adds the secrets among the arguments to the scope. */
    enter: Step
    hideResult: Step
    /** Has an error carry the call's secrets upwards. */
    hideInError: Step
    /** The plan's rules, with the texts that this call has to hide now. */
    rulesFor(call: LoggedCall): Rules
    hideArguments(args: Arguments): Arguments
    leave: Step
  }
  fields?: { enter: Step }
  events?: {
    /** Whether the destination has a level on at this moment. */
    isEnabled(level: Level): boolean
    open?: Step
    write: Step
    close?: Step
  }
  formatters?: { write: Step }
  passive?: {
    /** Whether a result may be asked if it is a promise: after a plain function, and after an async one. */
    mayFollow(result: object): boolean
    mayAwait(result: unknown): boolean
    /** Runs the step that reads values, so that it subscribes no reactive effect. */
    untracked?: ((step: Step, call: LoggedCall) => void) | undefined
  }
  following?: {
    /** Has a thenable or an Observable end its call, and any other result end it now. Gives the value to return. */
    follow(result: object, call: Outcome): unknown
    /** Whether that also goes for this result of an async function. */
    takes(result: unknown): result is object
  }
  filters?: {
    /** Present under `onlyArgs`. */
    pickArguments: ((args: Arguments) => Arguments) | undefined
    errorLevel(error: unknown): Level | 'silent'
    /** Shortens an error that has been written before. */
    beforeError: Step
    /** What stands in for each call, or for one with these arguments, where a success has nothing to do. */
    standIn(args?: Arguments): Call | undefined
  }
  /** The clock runs from after the start line to before the end line, so that a duration is the method's own. */
  timing?: { start: Step; stop: Step }
}

/** One of them. */
export type Slot<Name extends keyof Slots> = NonNullable<Slots[Name]>

function begin(call: LoggedCall): void {
  const { plan } = call
  const { level, include } = plan.config
  call.level = level
  call.awaitsEnd = call.isOn = plan.isOn && (plan.events?.isEnabled(level) ?? true)
  try {
    plan.trees?.enter(call)
    plan.secrets?.enter(call)
    plan.fields?.enter(call)
    plan.events?.open?.(call)
    if (call.phase === 'construct' || include.start !== false) write(call)
  } finally {
    // A construction has no end.
    if (call.phase === 'construct') plan.secrets?.leave(call)
    plan.timing?.start(call)
    plan.trees?.entered(call)
  }
}

function end(call: LoggedCall): void {
  const { plan } = call
  try {
    plan.timing?.stop(call)
    if (call.phase === 'error') {
      setLevel(call, plan.filters?.errorLevel(call.value) ?? 'error')
      secretsSlot(plan)?.hideInError(call)
    } else {
      plan.secrets?.hideResult(call)
    }
    write(call)
  } finally {
    plan.secrets?.leave(call)
    plan.trees?.leave(call)
    plan.events?.close?.(call)
  }
}

function write(call: LoggedCall): void {
  const { plan } = call
  if (!call.isOn) return
  if (call.phase === 'error') plan.filters?.beforeError(call)
  call.rules = secretsSlot(plan)?.rulesFor(call) ?? plan.rules
  if (plan.passive?.untracked) plan.passive.untracked(output, call)
  else output(call)
}

function output(call: LoggedCall): void {
  const slot = call.plan.events ?? call.plan.formatters
  if (slot) slot.write(call)
  else writeLine(call, lineOf(call))
}

/**
 * A plan with no secret names gets that slot only once some other call has hidden a text.
 * @throws Where that was a call of another release, and the part is not linked here.
 */
export const secretsSlot = (plan: Plan): Slots['secrets'] =>
  plan.secrets ?? (hasHiddenTexts() ? (plan.secrets = needPart('secrets').slotFor(plan, true)) : undefined)

/** Gives a call's end another level than its start had, and decides anew whether it is written. */
export function setLevel(call: LoggedCall, level: Level | 'silent'): void {
  const { plan } = call
  call.level = level
  call.isOn =
    rank(level) >= plan.leastRank && !call.frame?.isMuted && (plan.events?.isEnabled(level as Level) ?? true)
}

/** Whether a result that is an object may end its call later. */
export const isPending = (plan: Plan, result: object): boolean =>
  (plan.passive?.mayFollow(result) ?? true) && (!!plan.following || isPlainPromise(result))

/** Has such a result end its call. Gives the value to return. */
export const followResult = (plan: Plan, result: object, call: Outcome, isHeld: boolean): unknown =>
  plan.following && !isPlainPromise(result)
    ? plan.following.follow(result, call)
    : follow(result, call, isHeld)

/** The same for whatever an async function returns. */
export function settleResult({ passive, following }: Plan, result: unknown, call: Outcome): unknown {
  if (passive?.mayAwait(result) ?? true)
    return following?.takes(result) ? following.follow(result, call) : observe(result, call)
  call.done(result)
  return result
}

/** What is told of an async generator's result. It `isLate` where the body has ended first. */
type Awaiting = Outcome & { isLate?: boolean }

/** A call that may have something to log. */
export class LoggedCall implements Call {
  /** The level of the present phase, and whether that is written. */
  level: Level | 'silent' = 'silent'
  isOn = false
  /** Whether a success has any work to do. */
  awaitsEnd = false
  hasEnded = false
  /** At the end: the result, or what was thrown. */
  value: unknown = undefined
  /** For the values of the present phase. */
  rules: Rules
  /** What the start line has left for the end line: the text of its arguments, and the reader that has recorded them. */
  argsText = ''
  reader: Reader | undefined = undefined

  declare private awaiting?: Awaiting

  // What the slots leave here, for each other and for their own later steps.
  declare frame?: CallFrame
  declare context?: CallContext
  /** Whether it is deeper than `maxDepth`. */
  declare isTooDeep?: boolean
  declare scope?: Scope
  /** The scope of its own secrets, and the texts that its result or its error brings along. */
  declare secretScope?: { returned(): void; end(): void }
  declare hiddenByOutcome?: Hidden
  /** Without a frame, it is given out by the first event. */
  declare id?: number
  /** Whether its own level was on as it began, and what the sink has then opened for it. */
  declare wasOn?: boolean
  declare sink?: CallSink
  /** A formatter gets the same array for both lines. */
  declare shownArgs?: unknown[]
  /** When the clock was last read for it, and when its logging began. */
  declare time?: number
  declare loggedFrom?: number
  /** At the end, where it is to be shown. */
  declare durationMs?: number

  /** Begins the call. For a callback, `maker` is the frame of the call that made the function. */
  constructor(
    readonly plan: Plan,
    public phase: LogEvent['phase'],
    readonly receiver: unknown,
    readonly args: Arguments,
    readonly maker?: unknown,
  ) {
    guard(plan.config, begin, this, (this.rules = plan.rules))
  }

  /** The arguments that may be shown. Secret ones are hidden, unless `areReal`. */
  showArgs(areReal?: boolean): Arguments {
    const { secrets, filters } = this.plan
    const args = secrets && !areReal ? secrets.hideArguments(this.args) : this.args
    return filters?.pickArguments?.(args) ?? args
  }

  wants(result: unknown): boolean {
    return this.awaitsEnd || typeof result === 'object'
  }

  exit(result: unknown, _receiver?: unknown, _args?: Arguments, held?: unknown): unknown {
    this.secretScope?.returned()
    try {
      if (isObject(result) && isPending(this.plan, result))
        return followResult(this.plan, result, this, held === result)
    } catch {
      // It only looked like a promise.
    }
    this.done(result)
    return result
  }

  settle(result: unknown): unknown {
    return settleResult(this.plan, result, this)
  }

  awaited(result: unknown, keep: Listener): unknown {
    const settled = (phase: 'done' | 'error') => (value: unknown) => {
      this.awaiting = undefined
      if (outcome.isLate) finish(this, phase, value)
      else if (phase === 'done') keep(value)
    }
    const outcome: Awaiting = (this.awaiting = { done: settled('done'), fail: settled('error') })
    // `await` takes a plain promise as it is, so a stand-in would add ticks.
    return isObject(result) && isPlainPromise(result)
      ? follow(result, outcome, true)
      : observe(result, outcome)
  }

  done(result?: unknown): void {
    // A generator that a compiler has lowered ends before what it returns has been awaited.
    if (this.awaiting) this.awaiting.isLate = true
    else if (this.awaitsEnd) finish(this, 'done', result)
  }

  fail(error: unknown): unknown {
    finish(this, 'error', error)
    return error
  }
}

function finish(call: LoggedCall, phase: 'done' | 'error', value: unknown): void {
  if (call.hasEnded) return
  call.hasEnded = true
  call.phase = phase
  call.value = value
  guard(call.plan.config, end, call, call.rules)
}
