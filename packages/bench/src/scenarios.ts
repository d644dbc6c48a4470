// What a measuring process does again and again.
import type { IClassLoggerConfig } from 'logweave'
import { pinoSink } from 'logweave/pino'
import type { Build } from './builds.js'
import { logger } from './output.js'
import type * as ByHand from './subjects/by-hand.js'
import type * as Logged from './subjects/logged.js'

/** One call. Its result is consumed, and awaited if it is a promise. */
export type Step = (index: number) => unknown

/** The subjects in one build. */
export interface Subjects
  extends Pick<typeof Logged, 'Shop' | 'defineClass'>, Pick<typeof ByHand, 'PinoShop' | 'TracedShop'> {
  build: Build
  configure(config: IClassLoggerConfig): void
}

/** Sets a process up, and gives what it does again and again. */
export type Scenario = (subjects: Subjects) => Step | Promise<Step>

const order = (index: number): object => ({
  id: 10_000 + index,
  status: 'confirmed',
  paid: true,
  total: 74.85,
  customer: { name: 'Example Customer', email: 'customer@example.com', token: `tok_${index}` },
  items: [
    { sku: 'TEA-EARL-GREY', quantity: 2 },
    { sku: 'MUG-BLUE', quantity: 1 },
  ],
})
const ORDERS = Array.from({ length: 16 }, (_, index) => order(index))
const WORDS = ['milk', 'customer@example.com', 'TEA-EARL-GREY', '3f2b8c1e-9a47-4d20-b6f1-5c8e7a90d413']
const SECRETS = ['password', 'token', 'authorization', 'cardNumber', 'secret']

/** Both arguments vary, since the engine would fold a constant into the lines by hand. */
const numbers: Scenario = ({ Shop }) => {
  const shop = new Shop(1)
  return (index) => shop.add(index, index & 255)
}

const later: Scenario = ({ Shop }) => {
  const shop = new Shop(1)
  return (index) => shop.addLater(index, index & 255)
}

const saving =
  (values: () => unknown[]): Scenario =>
  ({ Shop }) => {
    const [shop, list] = [new Shop(1), values()]
    return (index) => shop.save(list[index % list.length])
  }

/** A scenario under a config. */
export const under =
  (config: IClassLoggerConfig, scenario: Scenario): Scenario =>
  (subjects) => {
    subjects.configure(config)
    return scenario(subjects)
  }

/** class-logger cannot be switched off, so it gets the nearest thing. */
const NO_OP: IClassLoggerConfig = { log() {}, formatter: { start: () => '', end: () => '' } }
const off =
  (config: IClassLoggerConfig): Scenario =>
  (subjects) =>
    under(subjects.build === 'class-logger' ? NO_OP : config, numbers)(subjects)

const toPino: Scenario = (subjects) => {
  if (subjects.build !== 'by-hand') return under({ sink: pinoSink(logger) }, numbers)(subjects)
  const shop = new subjects.PinoShop()
  return (index) => shop.add(index, index & 255)
}

/** Values that are past the default limits, by how to make one of a size. */
export const LARGE: Record<string, (size: number) => unknown> = {
  string: (size) => Buffer.alloc(size, 'x').toString(),
  array: (size) => Array.from({ length: size }, (_, index) => index),
  Map: (size) => new Map(Array.from({ length: size }, (_, index) => [index, index])),
  Buffer: (size) => Buffer.alloc(size),
  'deep chain': (size) => Array.from({ length: size }).reduce((next) => ({ next }), null),
}

/** Texts for redaction inside strings, by the piece that they repeat. All but the first are made to be hard. */
export const TEXTS: Record<string, string> = {
  'pairs and JSON': '?password=abc&page=2 {"token":"abc","id":7} ',
  'one long word': 'api',
  'header lines with no end': 'password: ',
  'URLs with no host': '://a:\\\\',
  'URLs with no @': 'db://a:b/',
  'open braces and quotes': ';Pwd={a;token="',
  'keys with no end': '-----BEGIN PRIVATE KEY-----',
  'indented YAML': '\n  a:\n    secret: |',
}

const redacting = (piece: string, length: number): Scenario =>
  under(
    { redact: SECRETS, limits: { length: Infinity } },
    saving(() => [Buffer.from('='.padEnd(length, piece)).toString()]),
  )

/** The scenarios, by name. */
export const SCENARIOS: Record<string, Scenario> = {
  numbers,
  order: saving(() => ORDERS),
  'two orders'({ Shop }) {
    const shop = new Shop(1)

    return (index) => shop.swap(ORDERS[index & 15])
  },
  strings({ Shop }) {
    const shop = new Shop(1)
    return (index) => shop.pick(WORDS[index & 3], WORDS[(index + 1) & 3])
  },
  async many({ build }) {
    const instances: Logged.Shop[] = (await import(`./subjects/${build}-many.js`)).create()
    return (index) => instances[index % instances.length].add(index, index & 255)
  },
  async: later,
  construction:
    ({ Shop }) =>
    (index) =>
      new Shop(index),
  undecorated({ Shop }) {
    const shop = new Shop(1)
    return (index) => shop.subtract(index, index & 255)
  },
  disabled: off({ enabled: false }),
  'level off': off({ level: 'debug', minLevel: 'info' }),
  pino: toPino,
  'pino level off'(subjects) {
    if (subjects.build !== 'by-hand')
      return under({ sink: pinoSink(logger), level: 'debug' }, numbers)(subjects)
    const shop = new subjects.PinoShop()
    return (index) => shop.addAtDebug(index, index & 255)
  },
  'filtered by class': under({ filter: 'Other.*' }, numbers),
  'async disabled': under({ enabled: false }, later),
  factory:
    ({ defineClass }) =>
    (index) =>
      new (defineClass())().run(index),
  ...Object.fromEntries(
    Object.entries(TEXTS).flatMap(([kind, piece]) => [
      [`large ${kind}`, redacting(piece, 2000)],
      [`larger ${kind}`, redacting(piece, 20_000)],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(LARGE).flatMap(([kind, make]) => [
      [`large ${kind}`, saving(() => [make(50_000)])],
      [`larger ${kind}`, saving(() => [make(500_000)])],
    ]),
  ),
}
