import { expect, test } from 'vitest'
import { unlock } from '../src/typed-lock'

test('unlocks', () => expect(unlock('4921')).toBe(4))
