import { installPrePass } from './support/project'
import { testShopSpec } from './support/shop'

let project
beforeAll(() => void (project = installPrePass('jest-transformers', 'shop')))

describe.each(['jest.config.js', 'jest.swc.config.js'])('%s', (config) => {
  testShopSpec(
    () => project,
    (flags, env) => project.attempt(`${env} jest -c ${config} --coverageReporters json-summary ${flags}`),
    ['--coverage'],
  )
})

test('ts-jest still reports a type error in a logged method, at its own line', async () => {
  const { stderr, status } = await project.with(
    'src/till.ts',
    (source) => source.replace('price < 0', "price < 'none'"),
    () => project.attempt('jest'),
  )
  expect([status, stderr]).toEqual([1, expect.stringMatching(/till\.ts\S*:\S*19\S*:.*TS2365/)])
})
