import type { SearchContext } from '../context.ts'
import { CheckedMove } from '../evaluation/checker.ts'
import { CrossExchange } from '../moves/cross-exchange/cross-exchange.ts'
import { Eject } from '../moves/eject.ts'
import type { Move } from '../moves/move.ts'
import { movesFor } from '../moves/moves-for.ts'
import type { Incumbent } from '../solution/incumbent.ts'
import type { Goal } from './goals/goal.ts'
import { RISES } from './rises.ts'

/** In `WorkingSolution.effort`: one iteration, and what an attempt costs besides the steps that it counts. */
const EFFORT = { iteration: 1500, attempt: 5 }
/** The part of a move's record that is forgotten each time that it runs. */
const FADING = 0.003
/** Of the best move's share: what a move gets that has gained nothing. */
const LEAST_SHARE = 0.03
/** In temperatures: one change counts for no more, so that a stroke of luck does not decide. */
const LARGEST_CHANGE = 5
/** Lateness turns on which machine does what and when, so the gains of the moves that change this count for more. */
const DATED_FAVOUR = 10

interface Entry {
  move: Move
  setsJobsAside: boolean
  favour: number
  /** The effort that it may yet spend. A slow move runs into debt, and then sits out some rounds. */
  credit: number
  /** Lately: by how many temperatures it has lowered the cost, and with how much effort. */
  gain: number
  effort: number
}

/** Shares the effort among the moves, in proportion to what each has lately gained with it. */
export class Mix {
  private readonly context: SearchContext
  private readonly best: Incumbent
  private readonly all: Entry[]
  /** Those that leave no job waiting. */
  private readonly placing: Entry[]

  constructor(context: SearchContext, best: Incumbent, checking: boolean) {
    this.context = context
    this.best = best
    const { objective, due } = context.solution.problem
    const dated = objective === 'tardiness' && due !== null
    this.all = movesFor(context, best, checking).map((move) => ({
      move: checking ? new CheckedMove(move, context.solution, context.penalties) : move,
      setsJobsAside: move instanceof Eject,
      favour: dated && (move instanceof CrossExchange || move instanceof Eject) ? DATED_FAVOUR : 1,
      credit: 0,
      gain: 0,
      effort: 1,
    }))
    this.placing = this.all.filter((entry) => !entry.setsJobsAside)
  }

  /** Gives the mobility: by how many temperatures the cost rose for a unit of effort. Fees are left out of that. */
  run(iterations: number, temperature: number, goal: Goal): number {
    const entries = this.context.penalties.waiting ? this.all : this.placing
    let most = Number.MIN_VALUE
    for (const { gain, effort } of entries) most = Math.max(most, gain / effort)
    let shares = 0
    for (const { gain, effort } of entries) shares += LEAST_SHARE + gain / effort / most

    let climbed = 0
    let spent = 0
    for (const entry of entries) {
      const effort = (iterations * EFFORT.iteration * (LEAST_SHARE + entry.gain / entry.effort / most)) / shares
      entry.credit += effort
      const rise = entry.credit > 0 ? this.sweep(entry, temperature, goal) : 0
      if (entry.setsJobsAside) continue
      climbed += rise
      spent += effort
    }
    return climbed / spent
  }

  /** Spends the move's credit, and gives the sum of the rises that it made. */
  private sweep(entry: Entry, temperature: number, goal: Goal): number {
    const { solution, random } = this.context
    const { move, credit } = entry
    let gain = 0
    let rise = 0
    for (solution.effort = 0; solution.effort < credit; solution.effort += EFFORT.attempt) {
      const allowance = temperature * RISES[random.uint32() & (RISES.length - 1)]
      if (!move.attempt(allowance, temperature)) continue
      const size = Math.min(LARGEST_CHANGE, Math.abs(move.change) / temperature)
      if (move.change < 0) gain += size
      else rise += size
      if (this.best.consider()) goal.onBest()
    }
    entry.credit -= solution.effort
    entry.gain += entry.favour * gain - FADING * entry.gain
    entry.effort += solution.effort - FADING * entry.effort
    return rise
  }
}
