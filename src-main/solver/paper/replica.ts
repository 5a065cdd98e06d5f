import type { PaperMethod, PaperParameters } from '../../domain/schedule/methods.ts'
import { compareScores, type Problem, type Score, type Solution } from '../../scheduling/problem.ts'
import { Random } from '../random.ts'
import type { Decoder } from './decoder.ts'
import { Population } from './population.ts'

export type ReplicatedMethod = Exclude<PaperMethod, 'lpt' | 'lpt-star'>

/** One replica of SMC, AG or AG+MV, advanced a list at a time. It depends on its seed and number and nothing else. */
export class Replica {
  readonly totalSteps: number
  stepsDone = 0
  /** Counts the times the best list has changed. */
  improvements = 0
  private readonly problem: Problem
  private readonly decoder: Decoder
  private readonly random: Random
  private readonly population: Population | null
  private readonly sample: Int32Array
  private readonly bestList: Int32Array
  private bestValue: Score | null = null

  constructor(
    problem: Problem,
    decoder: Decoder,
    settings: { method: ReplicatedMethod; paper: PaperParameters; seed: number },
    replica: number,
  ) {
    const { method, paper, seed } = settings
    this.problem = problem
    this.decoder = decoder
    this.random = new Random(seed, replica)
    this.population = method === 'smc' ? null : new Population(problem.jobCount, paper, this.random)
    this.totalSteps = method === 'smc' ? paper.samples : paper.population * (paper.generations + 1)
    this.sample = Int32Array.from(problem.jobClass.keys())
    this.bestList = this.sample.slice()
  }

  /** Values the next lists: at most `count`, and none past the replica's end. */
  advance(count: number): void {
    const { population } = this
    for (const end = Math.min(this.totalSteps, this.stepsDone + count); this.stepsDone < end; this.stepsDone++) {
      if (!population) this.consider(this.random.shuffle(this.sample))
      else {
        const list = population.next()
        if (list) population.rate(fitness(this.consider(list)))
      }
    }
  }

  bestSchedule(): Solution {
    return this.decoder.schedule(this.bestList)
  }

  private consider(list: Int32Array): Score {
    const value = this.decoder.value(list)
    if (!this.bestValue || compareScores(this.problem.objective, value, this.bestValue) < 0) {
      this.bestValue = { ...value }
      this.bestList.set(list)
      this.improvements++
    }
    return value
  }
}

/** The paper's 1/Cmax. Lateness, where it is the objective, and jobs left out lower it further. */
function fitness({ makespan, weightedTardiness, unplaced }: Score): number {
  return 1 / (Math.max(1, makespan + weightedTardiness) * (1 + unplaced))
}
