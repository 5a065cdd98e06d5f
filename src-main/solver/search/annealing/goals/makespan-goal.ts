import type { SearchContext } from '../../context.ts'
import { shiftRates } from '../../evaluation/machine-rates.ts'
import type { Incumbent } from '../../solution/incumbent.ts'
import { tightened, type Goal, type Round } from './goal.ts'
import { latenessPrice } from './lateness-price.ts'
import { WaitingFees } from './waiting-fees.ts'

const ROUNDS_BETWEEN_AIMS = 16
/** How far the target goes from the best makespan towards an even one, and the progress by which it is back. */
const AMBITION = { share: 0.7, until: 0.9 }
/** Factors on penalties: `rise` and `fall` in one round, `range` in all, and `variety` between coolings. */
const OVERRUN = { rise: 1.005, fall: 0.985, range: 30, variety: 1.5 }
/** In the plain case balance is easily restored, so the search may stray further from it. */
const LEAST_OVERRUN_PRICE = { usual: 1.4, plain: 0.35 }
/** A little below that of work, so that set-ups are saved even where the machine would only wait. */
const IDLE_PRICE = 0.8
/** The logarithm of how far a machine's rate can move: in one round, and in a whole cooling. */
const RATE_STEP = { most: 0.01, inACooling: 10 }
const LATENESS_STEP = 1.02

/** Least makespan, with no more lateness than the best schedule has. */
export class MakespanGoal implements Goal {
  readonly heat = 1
  private readonly context: SearchContext
  private readonly best: Incumbent
  private readonly lowerBound: () => number
  private readonly fees: WaitingFees
  private readonly machinesDiffer: boolean
  private leastOverrunPrice = 0
  private leastLatenessPrice = 0
  private ambition = Infinity
  private rounds = 0
  /** The job whose machines were last priced anew. They take turns. */
  private repriced = 0

  constructor(context: SearchContext, best: Incumbent, lowerBound: () => number) {
    this.context = context
    this.best = best
    this.lowerBound = lowerBound
    const { sequences } = context.solution
    this.machinesDiffer = sequences.some(({ machine }) => machine.kind !== 0)
    // Like machines without dates trade any job for any other, so waiting only wastes their time.
    this.fees = new WaitingFees(context, this.heat, this.machinesDiffer || sequences[0].machine.timed)
  }

  prepare(): void {
    const { solution, penalties, random, plain } = this.context
    // No one price suits every problem, so each cooling tries its own.
    const least = plain ? LEAST_OVERRUN_PRICE.plain : LEAST_OVERRUN_PRICE.usual
    penalties.overrun = this.leastOverrunPrice = least * OVERRUN.variety ** (2 * random.fraction() - 1)
    this.leastLatenessPrice = latenessPrice(this.context)
    penalties.tardiness = 10 * this.leastLatenessPrice
    penalties.idle = solution.problem.release || solution.problem.pinnedStart ? IDLE_PRICE : 0
    this.fees.prepare(this.best.score.unplaced)
    if (this.best.score.weightedTardiness > 0) {
      // The lateness must be matched exactly, which an eased one or a missing job would hide.
      solution.setSteepness(Infinity)
      penalties.waiting = null
    }
    this.rounds = 0
  }

  steer(round: Round): void {
    const { solution, penalties } = this.context
    if (this.rounds++ % ROUNDS_BETWEEN_AIMS === 0) this.aim(round.progress)
    this.fees.steer(round)
    this.priceOverrun()
    if (this.machinesDiffer) this.followPressure(round)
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

  /** Rates move by the progress made, so that they get as far in a short cooling as in a long one. */
  private followPressure({ advance, temperature }: Round): void {
    const { solution, penalties, picker } = this.context
    const step = Math.min(RATE_STEP.most, RATE_STEP.inACooling * advance)
    shiftRates(penalties, step, temperature, (machine) => {
      const { finish, size } = solution.sequences[machine]
      return finish[size] - penalties.targetEnds[machine]
    })
    this.repriced = (this.repriced + 1) % solution.problem.jobCount
    this.fees.raise(this.repriced, picker.priceRuns(this.repriced))
  }
}
