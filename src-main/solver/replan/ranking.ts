import type { MachineRules } from '../../scheduling/machine-rules.ts'
import { movedIn } from '../../scheduling/moved.ts'
import { compareScores, type Problem, type Score, type Sequences, type Solution } from '../../scheduling/problem.ts'

/** A replan's score. Lateness is 0 unless it is the objective, and a job that has lost its place has moved. */
export interface ReplanScore extends Score {
  moved: number
}

/** A move must take about one part in this many off the lateness that can be avoided. */
const MOVES_PER_LATENESS = 100
/** Added to it, so that the last seconds of lateness are not worth hundreds of moves. */
const SLIGHT_LATENESS = 60
/** Weighted lateness is rounded to this many parts of a unit, so that the order of a sum cannot decide a comparison. */
const LATENESS_PARTS = 1024

/**
 * How the schedules of a replan rank. The reference is the one that makes only the moves that are needed: to place
 * jobs, or to lower lateness. The best is as good in those respects, and its further moves pay for themselves in time.
 */
export class ReplanRanking {
  readonly problem: Problem
  readonly previous: Sequences
  readonly leastGain: number
  /** What the jobs would be late by if each had the shop to itself. */
  private readonly unavoidable: number
  /** With side constraints: the previous schedule's score, if it holds as it stands and no job is new. */
  private readonly undisturbed: ReplanScore | null = null
  private readonly scores = new WeakMap<Solution, ReplanScore>()

  constructor(problem: Problem, rules: MachineRules[], previous: Sequences, leastGain: number, first?: Solution) {
    this.problem = problem
    this.previous = previous
    this.leastGain = leastGain
    this.unavoidable = problem.objective === 'tardiness' ? unavoidableLateness(problem, rules) : 0
    if (!problem.side || first?.sequences.flat().length !== previous.flat().length) return
    if (this.scoreOf(first).moved === 0) this.undisturbed = this.scoreOf(first)
  }

  /** Other turns for the same sequences move no job, but they shift times that the floor has. That counts as a move. */
  withShifts(score: ReplanScore): ReplanScore {
    const { undisturbed } = this
    if (undisturbed === null || score.moved > 0 || compareScores('tardiness', score, undisturbed) === 0) return score
    return { ...score, moved: 1 }
  }

  scoreOf(solution: Solution): ReplanScore {
    if (!this.scores.has(solution)) {
      const { sequences, score } = solution
      const placed = new Set(sequences.flat())
      const dropped = this.previous.flat().filter((job) => !placed.has(job))
      this.scores.set(
        solution,
        this.withShifts({
          ...score,
          weightedTardiness: this.problem.objective === 'tardiness' ? roundLateness(score.weightedTardiness) : 0,
          moved: movedIn(this.previous, sequences).size + dropped.length,
        }),
      )
    }
    return this.scores.get(solution)!
  }

  /** The best of these, against the reference among them. A tie goes to the first. */
  choose(solutions: Solution[]): Solution {
    const least = (among: Solution[], compare: (a: ReplanScore, b: ReplanScore) => number): Solution =>
      among.reduce((leader, each) => (compare(this.scoreOf(each), this.scoreOf(leader)) < 0 ? each : leader))
    const reference = this.scoreOf(least(solutions, (a, b) => this.compareAsReference(a, b)))
    const admissible = solutions.filter((each) => this.isAdmissible(this.scoreOf(each), reference))
    return least(admissible, (a, b) => this.compareAsBest(a, b))
  }

  /** Negative when `a` is the better reference. */
  compareAsReference(a: ReplanScore, b: ReplanScore): number {
    return (
      a.unplaced - b.unplaced ||
      Math.sign(a.weightedTardiness) - Math.sign(b.weightedTardiness) ||
      this.latenessCost(a) - this.latenessCost(b) ||
      compareScores(this.problem.objective, a, b)
    )
  }

  isAdmissible(score: ReplanScore, reference: ReplanScore): boolean {
    return (
      score.unplaced <= reference.unplaced &&
      score.weightedTardiness <= reference.weightedTardiness &&
      score.makespan <= reference.makespan &&
      this.shortfall(score, reference) <= 0
    )
  }

  /** Among admissible schedules: negative when `a` is the better. */
  compareAsBest(a: ReplanScore, b: ReplanScore): number {
    return (
      (this.leastGain > 0 ? this.timeCost(a) - this.timeCost(b) : 0) ||
      compareScores(this.problem.objective, a, b) ||
      a.moved - b.moved
    )
  }

  /** In moves. */
  latenessCost({ weightedTardiness, moved }: ReplanScore): number {
    const avoidable = Math.max(0, weightedTardiness - this.unavoidable)
    return moved + MOVES_PER_LATENESS * Math.log1p(avoidable / SLIGHT_LATENESS)
  }

  timeCost({ makespan, setupTime, moved }: ReplanScore): number {
    return makespan + setupTime + this.leastGain * moved
  }

  /** By how much the gain on the reference, in finish or in set-up time, falls short of what the further moves owe. */
  shortfall(score: ReplanScore, reference: ReplanScore): number {
    const gain = Math.max(reference.makespan - score.makespan, reference.setupTime - score.setupTime)
    return this.leastGain * (score.moved - reference.moved) - gain
  }
}

export function roundLateness(weightedTardiness: number): number {
  return Math.round(weightedTardiness * LATENESS_PARTS) / LATENESS_PARTS
}

function unavoidableLateness({ jobCount }: Problem, rules: MachineRules[]): number {
  let total = 0
  for (let job = 0; job < jobCount; job++) {
    let least = Infinity
    for (let index = 0; index < rules.length && least > 0; index++) {
      const machine = rules[index]
      if (machine.canRun(job))
        least = Math.min(least, machine.tardiness(job, machine.earliestStart(job) + machine.processing[job]))
    }
    if (least < Infinity) total += least
  }
  return total
}
