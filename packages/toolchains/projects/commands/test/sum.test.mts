import { expect, it } from 'vitest'
import { sum } from '../src/typed-sum'

it('adds', () => expect(sum(1, 2)).toBe(3))
