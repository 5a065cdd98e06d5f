import type { Random } from '../random.ts'
import { strategiesFor, type Strategy } from './annealing/strategy.ts'
import { PenaltyWeights } from './evaluation/penalty-weights.ts'
import { Reconnection } from './evaluation/reconnection.ts'
import { CandidateLists } from './moves/selection/candidate-lists.ts'
import { CutPicker } from './moves/selection/cut-picker.ts'
import type { OddsTable } from './moves/selection/odds-table.ts'
import { partnersOf } from './moves/selection/partners.ts'
import { tourOfClasses, type Tour } from './solution/construction.ts'
import type { WorkingSolution } from './solution/working-solution.ts'

/** What the moves and goals of one search share. */
export interface SearchContext {
  solution: WorkingSolution
  penalties: PenaltyWeights
  random: Random
  tour: Tour
  candidates: CandidateLists
  strategy: Strategy
  /** It takes the place of `strategy` for as long as a job is late. */
  latenessStrategy: Strategy
  picker: CutPicker
  reconnection: Reconnection
  /** Slow to work out, and only due dates need them, so it waits for the first call. */
  partners(): OddsTable
}

export function contextFor(solution: WorkingSolution, random: Random): SearchContext {
  const penalties = new PenaltyWeights(solution)
  const tour = tourOfClasses(solution)
  const candidates = new CandidateLists(solution)
  const { strategy, latenessStrategy } = strategiesFor(solution, candidates, tour, penalties.speeds, random)
  const picker = new CutPicker(solution, candidates, random, penalties.speeds, strategy.scale)
  const reconnection = new Reconnection(solution, penalties)
  let table: OddsTable | undefined
  const partners = (): OddsTable => (table ??= partnersOf(solution, strategy.scale))
  return { solution, penalties, random, tour, candidates, strategy, latenessStrategy, picker, reconnection, partners }
}
