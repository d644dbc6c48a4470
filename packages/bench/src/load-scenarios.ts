// Scenarios in which many calls run at once, each at two sizes.
import { failuresOnly } from 'logweave/sinks'
import { type Scenario, under } from './scenarios.js'

const logins = (count: number): Scenario =>
  under({ redactCredentials: true }, ({ Shop }) => {
    const shop = new Shop(1)
    return () =>
      Promise.all(Array.from({ length: count }, (_, id) => shop.verify(`user${id}`, `not-real-${id}`)))
  })

const held = (scenario: Scenario): Scenario => under({ sink: failuresOnly(() => {}) }, scenario)
const wide = (width: number): Scenario =>
  held(
    ({ Shop }) =>
      () =>
        new Shop(1).fanOut(width),
  )
const deep = (depth: number): Scenario =>
  held(
    ({ Shop }) =>
      () =>
        new Shop(1).descend(depth),
  )

/** The smaller size of each, and how to make it. */
export const LOADS: Record<string, [size: number, make: (size: number) => Scenario]> = {
  'running calls with secrets': [1000, logins],
  'width of a tree under failuresOnly': [10_000, wide],
  'depth of a tree under failuresOnly': [10_000, deep],
}

/** The scenarios, by name. */
export const LOAD_SCENARIOS: Record<string, Scenario> = Object.fromEntries(
  Object.entries(LOADS).flatMap(([kind, [size, make]]) => [
    [`load ${kind}`, make(size)],
    [`load ${kind}, tenfold`, make(size * 10)],
  ]),
)
