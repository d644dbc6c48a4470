import { resetConfig, setConfig } from 'logweave'

/** Gives each test of the file a fresh config that collects lines. A fault that the test does not take fails it. */
export function capture() {
  const lines = []
  const faults = []
  beforeEach(() => {
    lines.length = faults.length = 0
    resetConfig()
    setConfig({
      log: (line) => void lines.push(line),
      logError: (line) => void lines.push(`! ${line}`),
      onError: (fault) => void faults.push(fault),
    })
  })
  afterEach(() => expect(faults).toEqual([]))
  return { lines: () => lines.splice(0), faults: () => faults.splice(0) }
}

/** Sends events to an array from now on. */
export function captureEvents() {
  const events = []
  setConfig({ sink: (event) => void events.push(event) })
  return events
}

/** A clock that moves only when told to. */
export function fakeClock() {
  let now = 1000
  jest.spyOn(performance, 'now').mockImplementation(() => now)
  return (ms) => void (now += ms)
}

/** Waits until every promise that can settle has. */
export const settled = () => new Promise((resolve) => setTimeout(resolve))
