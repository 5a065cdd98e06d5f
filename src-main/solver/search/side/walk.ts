import { isPinned } from '../../../scheduling/model.ts'
import { NO_JOB } from '../../../scheduling/problem.ts'
import type { Random } from '../../random.ts'
import { RISES } from '../annealing/rises.ts'
import { drawJob, type Rates } from '../evaluation/machine-rates.ts'
import { NOWHERE } from '../solution/baseline.ts'
import { CandidateLists } from './moves/candidate-lists.ts'
import { CrossExchange } from './moves/cross-exchange.ts'
import { rivalOf } from './moves/rivals.ts'
import type { Cost } from './solution/figures.ts'
import type { ScheduleEditor } from './solution/schedule-editor.ts'

/** An iteration is about this many jobs' worth of timing, whatever the size of the shop. An attempt counts as a few. */
const EFFORT = { iteration: 2000, attempt: 4 }
/** While turns are refined: the share of moves that change only a turn, and of others that keep the turns. */
const REFINING = { turn: 0.2, keep: 0.6 }
/** An estimate is hopeful, so a move is timed only if that is this many temperatures within what would be accepted. */
const CAUTION = 0.5
/** A timing goes on until its forecast is this many temperatures past what would be accepted. */
const DOUBT = 3

/** Metropolis's walk among the schedules of a shop with side constraints. Every schedule on the way is valid. */
export class Walk {
  attempts = 0
  /** If it is set, jobs on machines with time to spare are seldom drawn. */
  worth: Rates | null = null
  private readonly editor: ScheduleEditor
  private readonly moves: CrossExchange
  private readonly random: Random

  constructor(editor: ScheduleEditor, random: Random) {
    this.editor = editor
    this.random = random
    this.moves = new CrossExchange(editor.candidate, new CandidateLists(editor.solution.problem, random), random)
  }

  /**
   * Unless it `refinesTurns`, each move lets the jobs after it go by when they are ready. Turns that are kept grow
   * stale as the sequences change, so they serve only a search that is nearly still.
   */
  iterate(costOf: Cost, temperature: number, refinesTurns: boolean, onMove: () => void): void {
    const { candidate, solution, timer } = this.editor
    timer.forecast.costOf = costOf
    let cost = costOf(solution.figures)
    for (candidate.effort = 0; candidate.effort < EFFORT.iteration; candidate.effort += EFFORT.attempt) {
      const limit = cost + temperature * RISES[this.random.uint32() & (RISES.length - 1)]
      this.attempts++
      candidate.reset()
      if (!this.attempt(limit, temperature, refinesTurns && solution.sharesResources)) continue
      const next = costOf(candidate.figures)
      if (next > limit && candidate.figures.unplaced === solution.figures.unplaced) continue
      candidate.commit()
      cost = next
      onMove()
    }
  }

  /** Draws a move and times it. False if it came to nothing, breaks a rule or is unlikely to stay within the limit. */
  private attempt(limit: number, temperature: number, refinesTurns: boolean): boolean {
    const { editor, random, moves, worth } = this
    const { candidate, solution, timer } = editor
    const job = worth ? drawJob(worth, solution.machineOf, random) : random.below(solution.machineOf.length)
    const isPlaced = solution.machineOf[job] !== NOWHERE
    const shiftsTurn = refinesTurns && isPlaced && random.fraction() < REFINING.turn
    const rival = shiftsTurn ? rivalOf(job, solution, timer.copies, random) : NO_JOB
    if (rival === NO_JOB && !(isPlaced ? moves.draw(job) : moves.drawInsertion(job))) return false
    if (!candidate.addUp()) return false
    if (!solution.sharesResources) return editor.time('ready')

    const placesMore = candidate.figures.unplaced < solution.figures.unplaced
    const estimate = timer.forecast.estimate()
    if (estimate === Infinity || (estimate > limit - CAUTION * temperature && !placesMore)) return false
    timer.forecast.limit = placesMore ? Infinity : limit + DOUBT * temperature
    if (rival !== NO_JOB) return editor.timeWithTurnBefore(job, rival, random.fraction() < REFINING.keep)
    if (refinesTurns && random.fraction() < REFINING.keep)
      return editor.time(random.fraction() < 0.5 ? 'others-keep' : 'all-keep')
    if (editor.time('ready')) return true
    // The turns that are there already leave the pinned jobs their tools.
    const missedPin = timer.failed !== NO_JOB && isPinned(solution.problem, timer.failed)
    return missedPin && candidate.addUp() && timer.forecast.estimate() < Infinity && editor.time('all-keep')
  }
}
