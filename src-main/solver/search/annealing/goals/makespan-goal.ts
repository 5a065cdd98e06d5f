import type { SearchContext } from '../../context.ts'
import type { Incumbent } from '../../solution/incumbent.ts'
import { tightened, type Goal } from './goal.ts'
import { latenessPrice } from './lateness-price.ts'
import { WaitingFees } from './waiting-fees.ts'

const ROUNDS_BETWEEN_AIMS = 16
/** How far the target goes from the best makespan towards an even one, and the progress by which it is back. */
const AMBITION = { share: 0.7, until: 0.9 }
/** Factors on penalties: `rise` and `fall` in one round, `range` in all, and `variety` between coolings. */
const OVERRUN = { rise: 1.005, fall: 0.985, range: 30, variety: 1.5 }
const RATE = { rise: 1.0005, range: 2 }
const LATENESS_STEP = 1.02

/** Least makespan, with no more lateness than the best schedule has. */
export class MakespanGoal implements Goal {
  readonly heat: number
  private readonly context: SearchContext
  private readonly best: Incumbent
  private readonly lowerBound: () => number
  private readonly fees: WaitingFees
  private readonly machinesDiffer: boolean
  private leastOverrunPrice = 0
  private leastLatenessPrice = 0
  private ambition = Infinity
  private rounds = 0

  constructor(context: SearchContext, best: Incumbent, lowerBound: () => number) {
    this.context = context
    this.best = best
    this.heat = context.strategy.heatAfterLateness
    this.lowerBound = lowerBound
    this.fees = new WaitingFees(context)
    this.machinesDiffer = context.solution.sequences.some(({ machine }) => machine.kind !== 0)
  }

  prepare(): void {
    const { solution, penalties, strategy, random } = this.context
    // No one price suits every problem, so each cooling tries its own.
    penalties.overrun = this.leastOverrunPrice = strategy.overrun * OVERRUN.variety ** (2 * random.fraction() - 1)
    this.leastLatenessPrice = this.heat * latenessPrice(this.context)
    penalties.tardiness = 10 * this.leastLatenessPrice
    this.fees.prepare(this.best.score.unplaced)
    if (this.best.score.weightedTardiness > 0) {
      // The lateness must be matched exactly, which an eased one or a missing job would hide.
      solution.setSteepness(Infinity)
      penalties.waiting = null
    }
    this.rounds = 0
  }

  steer(progress: number, temperature: number): void {
    const { solution, penalties } = this.context
    if (this.rounds++ % ROUNDS_BETWEEN_AIMS === 0) this.aim(progress)
    this.fees.steer(progress, temperature)
    this.priceOverrun()
    if (this.machinesDiffer) this.shiftRates()
    const tooLate = solution.tardiness() > this.best.score.weightedTardiness
    penalties.tardiness = tightened(penalties.tardiness, tooLate, LATENESS_STEP, this.leastLatenessPrice)
  }

  onBest(): void {
    this.context.penalties.setTargetMakespan(Math.min(this.ambition, this.best.score.makespan - 1))
  }

  isReached(): boolean {
    const { solution } = this.context
    const { unplaced, weightedTardiness, makespan } = this.best.score
    const bound = Math.max(solution.problem.makespanFloor, this.lowerBound())
    return unplaced === solution.withoutMachine && weightedTardiness === 0 && makespan <= bound
  }

  /** While the best schedule is lopsided, the target is set well below it, so that all long machines shrink. */
  private aim(progress: number): void {
    const { solution, penalties } = this.context
    const { makespan } = this.best.score
    let work = 0
    for (const { machine, finish, size } of solution.sequences)
      work += penalties.rates[machine.index] * (finish[size] - finish[0])
    const share = Math.max(0, AMBITION.share * (1 - progress / AMBITION.until))
    this.ambition = Math.ceil(makespan - share * (makespan - penalties.evenFinish(work, makespan)))
    this.onBest()
  }

  /** Overrunning gets dearer while the machines have room between them, since only balance is then missing. */
  private priceOverrun(): void {
    const least = this.leastOverrunPrice
    const { solution, penalties } = this.context
    let room = 0
    for (const { machine, finish, size } of solution.sequences) {
      room += penalties.rates[machine.index] * (Math.max(finish[0], penalties.targetEnds[machine.index]) - finish[size])
    }
    const complete = solution.unplaced <= this.best.score.unplaced
    const price = penalties.overrun * (room >= 0 && complete ? OVERRUN.rise : OVERRUN.fall)
    // At the top the search is frozen, so it starts again from the bottom.
    penalties.overrun = price > least * OVERRUN.range ? least : Math.max(least, price)
  }

  /** The time of a machine that keeps overrunning is worth more than its speed alone says. */
  private shiftRates(): void {
    const { rates, speeds, targetEnds } = this.context.penalties
    let sum = 0
    for (const sequence of this.context.solution.sequences) {
      const { index } = sequence.machine
      if (sequence.end > targetEnds[index]) rates[index] *= RATE.rise
      sum += rates[index]
    }
    rates.forEach((rate, index) => {
      rates[index] = Math.max(
        speeds[index] / RATE.range,
        Math.min(speeds[index] * RATE.range, (rate * rates.length) / sum),
      )
    })
  }
}
