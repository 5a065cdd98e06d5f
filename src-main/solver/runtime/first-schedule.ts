import { compareScores, type Solution } from '../../scheduling/problem.ts'
import { evaluate, solutionOf } from '../../scheduling/score.ts'
import { createDecoder } from '../paper/create-decoder.ts'
import { lpt, lptStar } from '../paper/list-rules.ts'
import { Random } from '../random.ts'
import type { SolveRequest } from './protocol.ts'

/** A valid schedule from a list, at once, before any thread has started. For LPT and LPT* it is also the last. */
export function listSchedule({ problem, method, seed }: SolveRequest): Solution {
  if (method === 'lpt') return solutionOf(problem, lpt(problem))
  if (method === 'lpt-star' || method === 'optimize') return solutionOf(problem, lptStar(problem))
  // The list that the first replica will begin with.
  const list = new Random(seed, 0).shuffle(Int32Array.from(problem.jobClass.keys()))
  return solutionOf(problem, createDecoder(problem, false).schedule(list))
}

/** That schedule, or the one that Optimize was given if it is better. */
export function firstSchedule({ problem, method, initial, keepInitial }: SolveRequest, listed: Solution): Solution {
  if (method !== 'optimize' || initial?.length !== problem.machineCount) return listed
  const known = initial.flat().every((job) => job >= 0 && job < problem.jobCount)
  const score = known ? evaluate(problem, initial) : null
  if (!score) return listed
  const comparison = compareScores(problem.objective, score, listed.score)
  return comparison < 0 || (keepInitial && comparison === 0) ? { sequences: initial, score } : listed
}
