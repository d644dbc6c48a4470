// The plugin removes these decorators. What is here gives them types, and explains itself if it ever runs.
import { type ClassConfig, type IClassLoggerConfig, shared } from './core'
import type { LogStartEndOptions } from './parts/events'

/** A class decorator, with `experimentalDecorators` on or off. */
export type AnyClassDecorator = <Class extends Function>(target: Class, context?: { kind: 'class' }) => Class

/** A member decorator, with `experimentalDecorators` on or off. */
export interface AnyMemberDecorator {
  (target: object, key: string | symbol, descriptor?: PropertyDescriptor): void
  (value: unknown, context: { kind: 'method' | 'getter' | 'setter' | 'field' | 'accessor' }): void
}

function leaveAlone(target: unknown, context?: unknown): unknown {
  if (!shared.warnedUncompiled) {
    shared.warnedUncompiled = true
    console.warn(
      'logweave: a decorator or logged() ran without being compiled, so it logs nothing. Likely causes: ' +
        'the build lacks our step (add logweave-build for tsc, Nest, Vite, esbuild, webpack, Jest or Node, or else the Babel plugin: see Install in the README); ' +
        'it comes through a module that is missing from the importSources option; ' +
        'or it is used as a value, as in `const audit = Log()`.',
    )
  }
  return context === undefined ? target : undefined
}

function uncompiled(first?: unknown, context?: unknown): unknown {
  const withoutParentheses = context !== undefined || typeof first === 'function'
  return withoutParentheses ? leaveAlone(first, context) : leaveAlone
}

/** Logs each construction of the class, and gives its logged members a layer of config. */
export const LogClass = uncompiled as AnyClassDecorator & ((config?: ClassConfig) => AnyClassDecorator)

/** Logs the start and the end of each call of a method, an accessor or a field that holds a function. */
export const Log = uncompiled as AnyMemberDecorator & ((config?: IClassLoggerConfig) => AnyMemberDecorator)

/** Keeps a member out of `methods: 'all'`, or a class out of the plugin's `auto`. */
export const NoLog = uncompiled as AnyClassDecorator &
  AnyMemberDecorator &
  (() => AnyClassDecorator & AnyMemberDecorator)

/** Logs each call of a member straight to `logger`, as `[Class][method][Start]` and `[End]` lines. */
export const LogStartEnd: (logger: object, options?: LogStartEndOptions) => AnyMemberDecorator = () =>
  leaveAlone

/** Logs each call of a function that is written out in place, as in `logged((price) => price * 2)`. */
// oxlint-disable-next-line no-explicit-any -- with `never`, a parameter with no type of its own would be unusable
export function logged<Fn extends (...args: any[]) => unknown>(fn: Fn, config?: IClassLoggerConfig): Fn
export function logged(fn: unknown): unknown {
  return leaveAlone(fn)
}

/** Here so that imports written for class-logger resolve. Nothing is stored under it. */
export const CLASS_LOGGER_METADATA_KEY: unique symbol = /* @__PURE__ */ Symbol()
