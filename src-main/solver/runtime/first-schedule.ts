import { rulesOf } from '../../scheduling/machine-rules.ts'
import { compareScores, type Solution } from '../../scheduling/problem.ts'
import { evaluate } from '../../scheduling/score.ts'
import { createOneOffDecoder } from '../paper/create-decoder.ts'
import { lpt, lptStar } from '../paper/list-rules.ts'
import { Random } from '../random.ts'
import { carryOver } from '../replan/carry-over.ts'
import { ReplanRanking } from '../replan/ranking.ts'
import { runnableFrom } from '../search/side/runnable.ts'
import { tidy } from '../search/solution/repair.ts'
import type { SolveRequest } from './protocol.ts'

/** A valid schedule from a list, at once, before any thread has started. For LPT and LPT* it is also the last. */
export function listSchedule({ problem, method, seed }: SolveRequest): Solution {
  if (method === 'lpt') return lpt(problem)
  if (method === 'lpt-star' || method === 'optimize') return lptStar(problem)
  // The list that the first replica will begin with.
  const list = new Random(seed, 0).shuffle(Int32Array.from(problem.jobClass.keys()))
  return createOneOffDecoder(problem).schedule(list)
}

/** What a run begins with, and how it chooses among schedules: a tie goes to the first. */
export interface Start {
  first: Solution
  choose(solutions: Solution[]): Solution
}

export function isReplan({ method, initial, keepInitial }: SolveRequest): boolean {
  return method === 'optimize' && keepInitial && initial !== null
}

export function startOf(request: SolveRequest, listed: Solution): Start {
  const { problem, initial, leastGain = 0 } = request
  if (isReplan(request)) {
    const [rules, previous] = [rulesOf(problem), tidy(problem, initial!)]
    const first = problem.side
      ? runnableFrom(problem, { sequences: previous, formerStarts: request.initialStarts }, listed)
      : carryOver(problem, rules, previous, listed)
    const ranking = new ReplanRanking(problem, rules, previous, leastGain, first)
    return { first, choose: (solutions) => ranking.choose(solutions) }
  }
  const choose = (solutions: Solution[]): Solution =>
    solutions.reduce((best, each) => (compareScores(problem.objective, each.score, best.score) < 0 ? each : best))
  return { first: choose([listed, ...givenSchedule(request, listed)]), choose }
}

/** The schedule that Optimize was given, if it is valid as it stands; with side constraints, mended. */
function givenSchedule({ problem, method, initial, initialStarts }: SolveRequest, listed: Solution): Solution[] {
  if (method !== 'optimize' || initial?.length !== problem.machineCount) return []
  if (problem.side)
    return [runnableFrom(problem, { sequences: tidy(problem, initial), formerStarts: initialStarts }, listed)]
  const known = initial.flat().every((job) => job >= 0 && job < problem.jobCount)
  const score = known ? evaluate(problem, initial) : null
  return score ? [{ sequences: initial, score }] : []
}
