// What each stage lowers. Every scale is measured on the best schedule so far, so the unit of time is immaterial.
import { clocksOf } from '../../../scheduling/model.ts'
import type { Problem, Score } from '../../../scheduling/problem.ts'
import { timeScale } from '../annealing/time-scale.ts'
import { shiftRates, type Rates } from '../evaluation/machine-rates.ts'
import type { Cost, Figures } from './solution/figures.ts'

export interface Goal {
  /** A temperature at which the outline of the schedule melts, and one at which only its details move. */
  temperatures(best: Score): { hot: number; cold: number }
  /** For the next iteration. `now` is the schedule that the search is at. */
  costAt(temperature: number, best: Score, now: Figures): Cost
  /** What each machine's time is worth, if not all the same. */
  worth?: Rates
  isReached(best: Score): boolean
}

/** Hot is in a job's time at the mean weight; cold is in hot, or in all the lateness if that is less. */
const LATENESS = { hot: 1, cold: 0.15, coldOfAll: 0.02, setup: 0.7 }
/** In time scales. The target is so many temperatures below the best makespan. */
const MAKESPAN = { hot: 1.2, cold: 0.25, target: 1, overrun: 2, setup: 0.5, rateStep: 0.003 }
const SETUP = { hot: 0.5, cold: 0.05, overrun: 10 }
/** Of a unit of lateness at the mean weight, past the least that has been found. */
const EXCESS_PRICE = 4

/** Set-ups have a price too, since saving them frees machines and setters. It falls with the temperature. */
export function latenessGoal(problem: Problem): Goal {
  const { jobCount, machineCount } = problem
  const weight = meanWeight(problem)
  return {
    temperatures({ makespan, weightedTardiness }) {
      const hot = LATENESS.hot * weight * Math.max(1, (makespan * Math.min(machineCount, jobCount)) / jobCount)
      return { hot, cold: Math.min(LATENESS.cold * hot, LATENESS.coldOfAll * weightedTardiness) }
    },
    costAt(temperature, best) {
      const setupPrice = (LATENESS.setup * temperature) / timeScale(problem, best)
      return (figures) => figures.weightedTardiness + setupPrice * figures.setupTime
    },
    isReached: (best) => best.weightedTardiness === 0,
  }
}

/** Most moves leave the makespan as it is, so the cost is all the machines' time, and more for what is past a target. */
export function makespanGoal(problem: Problem, lowerBound: () => number): Goal {
  const excessOf = excessLateness(problem)
  const clocks = clocksOf(problem)
  const rates = new Float64Array(problem.machineCount).fill(1)
  const worth = { rates, speeds: rates.slice() }
  const overrunOf = overrunPast(problem, rates)
  return {
    worth,
    temperatures: (best) => inTimeScales(MAKESPAN, problem, best),
    costAt(temperature, best, { workEnds }) {
      const pastTarget = (machine: number): number => workEnds[machine] - clocks[machine].workAt(best.makespan - 1)
      shiftRates(worth, MAKESPAN.rateStep, temperature, pastTarget)
      const setupPrice = (MAKESPAN.setup * rates.reduce((sum, rate) => sum + rate)) / rates.length
      const overrun = overrunOf(best.makespan - 1, MAKESPAN.target * temperature, 1 - MAKESPAN.setup, MAKESPAN.overrun)
      return (figures) => overrun(figures) + setupPrice * figures.setupTime + excessOf(figures, best)
    },
    isReached: (best) => best.unplaced === 0 && best.makespan <= Math.max(lowerBound(), problem.makespanFloor),
  }
}

export function setupGoal(problem: Problem): Goal {
  const excessOf = excessLateness(problem)
  const overrunOf = overrunPast(problem)
  return {
    temperatures: (best) => inTimeScales(SETUP, problem, best),
    costAt(_, best) {
      const overrun = overrunOf(best.makespan, 0, 0, SETUP.overrun)
      return (figures) => figures.setupTime + overrun(figures) + excessOf(figures, best)
    },
    isReached: (best) => best.setupTime === 0,
  }
}

function inTimeScales(
  { hot, cold }: { hot: number; cold: number },
  problem: Problem,
  best: Score,
): { hot: number; cold: number } {
  const scale = timeScale(problem, best)
  return { hot: hot * scale, cold: cold * scale }
}

/** Prices the machines' working time at those rates, and again what of it is past `margin` before the target makespan. */
function overrunPast(
  problem: Problem,
  rates: Float64Array = new Float64Array(problem.machineCount).fill(1),
): (target: number, margin: number, workPrice: number, price: number) => Cost {
  const clocks = clocksOf(problem)
  const limits = new Float64Array(clocks.length)
  return (target, margin, workPrice, price) => {
    clocks.forEach((clock, machine) => (limits[machine] = clock.workAt(target) - margin))
    return ({ workEnds }) => {
      let cost = 0
      for (let machine = 0; machine < limits.length; machine++)
        cost +=
          workPrice * rates[machine] * workEnds[machine] + price * Math.max(0, workEnds[machine] - limits[machine])
      return cost
    }
  }
}

function excessLateness(problem: Problem): (figures: Figures, best: Score) => number {
  const price = EXCESS_PRICE / meanWeight(problem)
  return (figures, best) => price * Math.max(0, figures.weightedTardiness - best.weightedTardiness)
}

function meanWeight({ weight }: Problem): number {
  const counted = weight.filter((each) => each > 0)
  return counted.reduce((sum, each) => sum + each, 0) / counted.length || 1
}
