import type { MachineRules } from '../../scheduling/machine-rules.ts'
import type { Problem, Sequences } from '../../scheduling/problem.ts'
import type { Decisions } from '../../scheduling/terms.ts'
import type { Random } from '../random.ts'
import { RISES } from '../search/annealing/rises.ts'
import { Neighbours } from './neighbours.ts'
import type { ReplanScore } from './ranking.ts'
import { jobsOf, ReplanSolution } from './replan-solution.ts'
import type { Energy, ReplanWalk, Snapshot } from './replan-walk.ts'

const ATTEMPTS_PER_ITERATION = 64

/** The walk of a shop without side constraints. */
export class MachineWalk implements ReplanWalk {
  private readonly solution: ReplanSolution
  private readonly neighbours: Neighbours
  private readonly random: Random

  constructor(problem: Problem, rules: MachineRules[], previous: Sequences, random: Random) {
    this.solution = new ReplanSolution(problem, rules, previous)
    this.neighbours = new Neighbours(this.solution, random)
    this.random = random
  }

  load({ sequences }: Decisions): void {
    this.solution.load(sequences)
  }

  score(): ReplanScore {
    return this.solution.score()
  }

  snapshot(): Snapshot {
    const sequences = [...this.solution.sequences]
    return () => ({ sequences: jobsOf(sequences) })
  }

  iterate(energyOf: Energy, temperature: number, onMove: (score: ReplanScore) => void): void {
    const { solution, neighbours, random } = this
    let energy = energyOf(solution.score())
    for (let left = ATTEMPTS_PER_ITERATION; left > 0; left--) {
      const neighbour = neighbours.draw()
      if (!neighbour) continue
      const [one, other] = neighbour
      const score = solution.score(one, other)
      const next = energyOf(score)
      if (next - energy > temperature * RISES[random.below(RISES.length)]) continue
      solution.put(one)
      if (other) solution.put(other)
      onMove(score)
      energy = next
    }
  }
}
