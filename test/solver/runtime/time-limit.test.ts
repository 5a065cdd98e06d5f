import { afterEach, expect, it, vi } from 'vitest'
import { isWorthSearching, secondsSpent } from '../../../src-main/solver/runtime/time-limit.ts'

afterEach(() => void vi.useRealTimers())

it.each([
  [10, 0.5, 0],
  [10, 2.75, 2],
  [2, 30, 1.5],
  [10, -60, 0],
])('of a limit of %d s, a preparation of %d s spends %d s', (limit, preparation, spent) => {
  vi.useFakeTimers()
  expect(secondsSpent(limit, Date.now() - 1000 * preparation)).toBe(spent)
})

it('searches a small problem however little time is left, and a large one only if it can get going', () => {
  expect([isWorthSearching(0.01, 0.05), isWorthSearching(5, 0.6), isWorthSearching(1, 0.6)]).toEqual([
    true,
    true,
    false,
  ])
})
