import { describe, expect, it } from 'vitest'
import { Thermostat } from '../../../src-main/solver/search/annealing/thermostat.ts'
import { shiftRates } from '../../../src-main/solver/search/evaluation/machine-rates.ts'
import { Chain } from '../../../src-main/solver/search/moves/chain.ts'
import { sweepShops } from '../../bench/sweep-shops.ts'
import { paperProblem } from '../random-problems.ts'
import { runSearch } from './run-search.ts'

describe('the thermostat', () => {
  const after = (mobility: number, progress: number) => {
    const thermostat = new Thermostat({ scale: 1, hot: 10, cold: 2 })
    for (let round = 0; round < 5000; round++) thermostat.observe(progress, mobility)
    return thermostat.temperatureAt(progress) / new Thermostat({ scale: 1, hot: 10, cold: 2 }).temperatureAt(progress)
  }

  it('warms a frozen search and cools a molten one, within limits', () => {
    expect(after(0, 0)).toBeCloseTo(8)
    expect(after(1, 0)).toBeCloseTo(1 / 3)
  })

  it('lets a cooling freeze at its end', () => {
    expect(after(0, 0.9)).toBeLessThan(1.3)
  })
})

it('rates settle near the speeds of the machines that overrun, and far below on those with room', () => {
  const worth = { rates: Float64Array.of(1.5, 0.5, 1), speeds: Float64Array.of(1.5, 0.5, 1) }
  for (let round = 0; round < 1000; round++) shiftRates(worth, 0.01, 1, (machine) => (machine < 2 ? 10 : -10))
  expect([...worth.rates].map((rate) => Number(rate.toFixed(1)))).toEqual([1.5, 0.5, 0.1])
})

it('a move that gains nothing is tried less often than one that does', () => {
  const problem = paperProblem(80, 1, 1)
  const { attempt } = Chain.prototype
  const attemptsOf = (works: boolean) => {
    let attempts = 0
    Chain.prototype.attempt = function (allowance) {
      attempts++
      // Nothing is ever within a limit so low, but the attempt takes its effort.
      return attempt.call(this, works ? allowance : -Infinity)
    }
    runSearch(problem, { iterationLimit: 500 })
    Chain.prototype.attempt = attempt
    return attempts
  }
  expect(attemptsOf(false)).toBeLessThan(attemptsOf(true) / 3)
})

it('a seed repeats exactly on shops of every shape, however the clock runs', () => {
  for (const { problem } of sweepShops('tuning').slice(0, 12)) {
    let ticks = 0
    const hasty = { elapsed: () => ticks++ }
    const [one, other] = [{}, hasty].map((control) => runSearch(problem, { iterationLimit: 200 }, control))
    expect([other.sequences, other.turns]).toEqual([one.sequences, one.turns])
  }
})
