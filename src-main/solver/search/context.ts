import type { Random } from '../random.ts'
import { scalesOf, type Scales } from './annealing/scales.ts'
import { PenaltyWeights } from './evaluation/penalty-weights.ts'
import { Reconnection } from './evaluation/reconnection.ts'
import { CandidateLists } from './moves/selection/candidate-lists.ts'
import { CutPicker } from './moves/selection/cut-picker.ts'
import type { OddsTable } from './moves/selection/odds-table.ts'
import { partnersOf } from './moves/selection/partners.ts'
import { tourOfClasses, type Tour } from './solution/construction.ts'
import { isPlain } from './solution/links.ts'
import type { WorkingSolution } from './solution/working-solution.ts'

/** What the moves and goals of one search share. */
export interface SearchContext extends Scales {
  solution: WorkingSolution
  penalties: PenaltyWeights
  random: Random
  /** The paper's plain case, on several machines. */
  plain: boolean
  tour: Tour
  candidates: CandidateLists
  picker: CutPicker
  reconnection: Reconnection
  /** Slow to work out, and only dates need them, so it waits for the first call. */
  partners(): OddsTable
}

export function contextFor(solution: WorkingSolution, random: Random): SearchContext {
  const penalties = new PenaltyWeights(solution)
  const plain = solution.sequences.length > 1 && isPlain(solution)
  const tour = tourOfClasses(solution)
  const candidates = new CandidateLists(solution)
  const scales = scalesOf(solution, candidates.spread, tour, penalties.speeds, plain, random)
  const picker = new CutPicker(solution, candidates, random, penalties, scales.scale)
  const reconnection = new Reconnection(solution, penalties)
  let table: OddsTable | undefined
  const partners = (): OddsTable => (table ??= partnersOf(solution, scales.scale))
  return { ...scales, solution, penalties, random, plain, tour, candidates, picker, reconnection, partners }
}
