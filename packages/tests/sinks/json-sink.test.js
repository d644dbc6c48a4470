import { combineSinks, setConfig } from 'logweave'
import { jsonSink } from 'logweave/sinks'
import { capture } from '../support/capture'
import { run } from '../support/compile'

const { faults } = capture()

test('an event is written even if an earlier sink has hung a cycle on it', () => {
  const written = []
  const tangle = (event) => void (event.args.self = event.args)
  const sink = combineSinks(
    tangle,
    jsonSink((line) => void written.push(JSON.parse(line))),
  )
  setConfig({ sink, include: { start: false } })
  run('class Cats { @Log() eat(food) {} } new Cats().eat("milk")')
  expect(faults()).toEqual([])
  expect(written).toMatchObject([{ message: 'Cats.eat -> done', args: { food: 'milk', self: '[Circular]' } }])
})
