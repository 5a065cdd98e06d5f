import type { Problem, Sequences, Solution } from '../../scheduling/problem.ts'
import { validPartOf } from '../../scheduling/score.ts'

export function carryOverWithSide(
  problem: Problem,
  previous: Sequences,
  formerStarts: number[] | undefined,
  listed: Solution,
): Solution {
  const kept = validPartOf(problem, { sequences: previous, formerStarts })
  const placed = new Set(kept.sequences.flat())
  const sequences = kept.sequences.map((jobs, machine) => [
    ...jobs,
    ...listed.sequences[machine].filter((job) => !placed.has(job)),
  ])
  const carried = validPartOf(problem, { sequences, turns: kept.turns })
  return listed.score.unplaced < carried.score.unplaced ? listed : carried
}
