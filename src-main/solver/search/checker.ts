import type { Score } from '../../scheduling/problem.ts'
import { evaluate } from '../../scheduling/score.ts'
import { Layout } from './layout.ts'
import type { Move } from './moves/move.ts'
import type { Prices } from './prices.ts'

const RELATIVE_TOLERANCE = 1e-9

/** The checking mode: it wraps a move, and compares every incremental figure with one worked out from nothing. */
export class CheckedMove implements Move {
  private readonly move: Move
  private readonly layout: Layout
  private readonly prices: Prices
  private readonly fresh: Layout

  constructor(move: Move, layout: Layout, prices: Prices) {
    this.move = move
    this.layout = layout
    this.prices = prices
    this.fresh = new Layout(layout.problem, layout.home)
  }

  get change(): number {
    return this.move.change
  }

  attempt(allowance: number, temperature: number): boolean {
    const { layout, prices, fresh } = this
    const before = prices.ofLayout(layout)
    const made = this.move.attempt(allowance, temperature)
    const sequences = layout.sequences()
    const score = evaluate(layout.problem, sequences)
    if (!score) this.fail(`broke a rule: ${JSON.stringify(sequences)}`)
    if (layout.problem.objective !== 'tardiness') score.weightedTardiness = 0
    for (const [figure, value] of Object.entries(layout.score()))
      this.compare(figure, value, score[figure as keyof Score])

    fresh.load(sequences)
    fresh.setSteepness(layout.lanes[0].machine.steepness)
    this.compare('cost', made ? before + this.change : before, prices.ofLayout(fresh), before)
    fresh.machineOf.forEach((machine, job) => this.compare(`machine of job ${job}`, layout.machineOf[job], machine))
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
