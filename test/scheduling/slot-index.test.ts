import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SlotIndex } from '../../src-main/scheduling/slot-index.ts'

test('it finds the last value below any other, as a search would', () => {
  const whole = fc.oneof(fc.integer({ min: -20, max: 60 }), fc.integer({ min: 0, max: 1e9 }))
  fc.assert(
    fc.property(fc.array(whole, { maxLength: 40 }), whole, (values, other) => {
      const rising = Float64Array.from(values).sort()
      const index = new SlotIndex(rising)
      for (const value of [-Infinity, Infinity, other, ...values.flatMap((each) => [each - 1, each, each + 0.5])])
        expect(index.lastBelow(value)).toBe(Math.max(0, rising.filter((each) => each < value).length - 1))
    }),
    { seed: 1 },
  )
})
