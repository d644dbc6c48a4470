// Logging reads every field of a value, and must subscribe no effect to any.
import * as preact from '@preact/signals-core'
import { pauseTracking, resetTracking } from '@vue/reactivity'
import { setConfig } from 'logweave'
import * as mobx from 'mobx'
import { reactive, watchSyncEffect } from 'vue'
import { capture } from '../support/capture'
import { run } from '../support/compile'
import { Subclassed } from '../support/outputs'

const { lines } = capture()

/** As the docs have it. */
function vueUntracked(read) {
  pauseTracking()
  try {
    return read()
  } finally {
    resetTracking()
  }
}

function signals(fields) {
  const state = {}
  for (const [name, value] of Object.entries(fields)) {
    const signal = preact.signal(value)
    Object.defineProperty(state, name, {
      get: () => signal.value,
      set(next) {
        signal.value = next
      },
      enumerable: true,
    })
  }
  return state
}

mobx.configure({ enforceActions: 'never' })
const { header } = run(
  'class Header { @Log() title(user) { void user.name; return user } } export const header = new Header()',
)

describe.each([
  ['MobX', mobx.observable, mobx.autorun, mobx.untracked],
  ['Vue', reactive, watchSyncEffect, vueUntracked],
  ['Preact', signals, preact.effect, preact.untracked],
])('%s', (_name, observe, effect, untracked) => {
  function countRuns(config) {
    setConfig(config)
    const user = observe({ name: 'Kit', clicks: 0, seen: new Map([['pin', 'SECRET']]) })
    let runs = 0
    const stop = effect(() => void (runs++, header.title(user)))
    user.clicks++
    user.seen.set('b', 1)
    user.name = 'Tom'
    stop()
    return runs
  }

  test.each([
    ['lines', {}],
    ['events', { sink() {} }],
    ['copies', { redact: ['pin'], formatter: new Subclassed(), followThenables: true }],
  ])('effects run as often as without logging: %s', (_output, config) => {
    expect(countRuns({ enabled: false })).toBe(2)
    expect(countRuns({ enabled: true, ...config })).toBeGreaterThan(2)
    expect(countRuns({ untracked })).toBe(2)
  })

  test("a Map's secret stays one", () => {
    countRuns({ untracked, redact: ['pin'] })
    expect(lines()[0]).toMatch(/"pin".{1,2}"\[Redacted\]"/)
  })
})
