import type { Score } from '../../../scheduling/problem.ts'
import { evaluate } from '../../../scheduling/score.ts'
import type { Move } from '../moves/move.ts'
import { WorkingSolution } from '../solution/working-solution.ts'
import type { PenaltyWeights } from './penalty-weights.ts'

const RELATIVE_TOLERANCE = 1e-9

/** The checking mode: it wraps a move, and compares every incremental figure with one worked out from nothing. */
export class CheckedMove implements Move {
  private readonly move: Move
  private readonly solution: WorkingSolution
  private readonly penalties: PenaltyWeights
  private readonly fresh: WorkingSolution

  constructor(move: Move, solution: WorkingSolution, penalties: PenaltyWeights) {
    this.move = move
    this.solution = solution
    this.penalties = penalties
    this.fresh = new WorkingSolution(solution.problem, solution.baseline)
  }

  get change(): number {
    return this.move.change
  }

  attempt(allowance: number, temperature: number): boolean {
    const { solution, penalties, fresh } = this
    const before = penalties.ofSolution(solution)
    const made = this.move.attempt(allowance, temperature)
    const sequences = solution.toSequences()
    const score = evaluate(solution.problem, sequences)
    if (!score) this.fail(`broke a rule: ${JSON.stringify(sequences)}`)
    if (solution.problem.objective !== 'tardiness') score.weightedTardiness = 0
    for (const [figure, value] of Object.entries(solution.score()))
      this.compare(figure, value, score[figure as keyof Score])

    fresh.load(sequences)
    fresh.setSteepness(solution.sequences[0].machine.steepness)
    this.compare('cost', made ? before + this.change : before, penalties.ofSolution(fresh), before)
    fresh.machineOf.forEach((machine, job) => this.compare(`machine of job ${job}`, solution.machineOf[job], machine))
    return made
  }

  private compare(figure: string, incremental: number, fresh: number, magnitude = fresh): void {
    if (Math.abs(incremental - fresh) <= RELATIVE_TOLERANCE * (1 + Math.abs(magnitude) + Math.abs(fresh))) return
    this.fail(`left the ${figure} at ${incremental}, but worked out afresh it is ${fresh}`)
  }

  private fail(what: string): never {
    throw new Error(`The move ${this.move.constructor.name} ${what}`)
  }
}
