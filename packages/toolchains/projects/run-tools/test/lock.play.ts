import { expect, test } from '@playwright/test'
import { unlock } from '../src/typed-lock'

test('first', () => expect(unlock('4921')).toBe(4))

test('second', async () => {
  expect(unlock('21')).toBe(2)
})
