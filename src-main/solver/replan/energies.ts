// What the annealing of a replan lowers. Each follows the ranking, but lets a step go a little way past its limits.
import type { Leaders } from './leaders.ts'
import type { ReplanRanking } from './ranking.ts'
import type { Energy } from './replan-walk.ts'

const UNPLACED_PRICE = 1e6
/** Of a unit of weighted lateness, or of makespan, beyond the reference's; in units of time. */
const EXCESS_PRICE = 2
/** While lateness leads: the temperature in moves, and the price of `scale` in time. */
const LATE = { heat: 3, time: 0.05 }
/** While it does not: the price of a move, and of set-up time against makespan. */
const ON_TIME = { move: 10, setup: 0.5 }
/** With no least gain, a move still has this price, so that what gains nothing goes back. */
const LEAST_MOVE_PRICE = 0.05

/** Leads to a better reference. `scale` is the rise in time that a hot search should often accept. */
export function referenceEnergy(ranking: ReplanRanking, leaders: Leaders, scale: number): Energy {
  if (leaders.reference.score.weightedTardiness > 0)
    return (score) =>
      UNPLACED_PRICE * score.unplaced +
      (ranking.latenessCost(score) + (LATE.time * (score.makespan + score.setupTime)) / scale) / LATE.heat
  return ({ unplaced, weightedTardiness, makespan, setupTime, moved }) =>
    UNPLACED_PRICE * unplaced +
    ON_TIME.move * moved +
    (EXCESS_PRICE * weightedTardiness + makespan + ON_TIME.setup * setupTime) / scale
}

/** Leads to the moves that pay in time. */
export function gainEnergy(ranking: ReplanRanking, leaders: Leaders, scale: number): Energy {
  const movePrice = Math.max(0, LEAST_MOVE_PRICE - ranking.leastGain / scale)
  return (score) => {
    const reference = leaders.reference.score
    const later = Math.max(0, score.makespan - (ranking.leastGain > 0 ? reference : leaders.best.score).makespan)
    const excess = later + Math.max(0, score.weightedTardiness - reference.weightedTardiness)
    const time = ranking.timeCost(score) + EXCESS_PRICE * excess + Math.max(0, ranking.shortfall(score, reference))
    return UNPLACED_PRICE * score.unplaced + movePrice * score.moved + time / scale
  }
}
