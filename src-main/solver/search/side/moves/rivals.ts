import { NO_JOB } from '../../../../scheduling/problem.ts'
import { NO_SETTER, NO_TOOL } from '../../../../scheduling/side-constraints.ts'
import type { Random } from '../../../random.ts'
import type { TimedSolution } from '../solution/timed-solution.ts'
import type { ToolCopies } from '../timing/tool-copies.ts'

const MOST_OVERTAKEN = 3
/** Of a job that needs both. */
const TOOL_ODDS = 0.3

/** A job on another machine that had a setter or the tool shortly before this one, which waited. Or NO_JOB. */
export function rivalOf(job: number, solution: TimedSolution, { toolOf }: ToolCopies, random: Random): number {
  const { times, turns, machineOf } = solution
  const hasSetter = times.setter[job] !== NO_SETTER
  const byTool = toolOf[job] !== NO_TOOL && (!hasSetter || random.fraction() < TOOL_ODDS)
  if (times.wait[job] === 0 || !(byTool || hasSetter)) return NO_JOB
  let rival = NO_JOB
  for (let turn = solution.turnOf[job] - 1, left = random.below(MOST_OVERTAKEN); turn >= 0 && left >= 0; turn--) {
    const other = turns[turn]
    if (byTool ? toolOf[other] !== toolOf[job] : times.setter[other] === NO_SETTER) continue
    if (machineOf[other] === machineOf[job]) break
    rival = other
    // A batch that keeps its tool can only be overtaken as a whole.
    const position = solution.positionOf[other]
    if (!byTool || position === 0 || toolOf[solution.sequences[machineOf[other]].jobs[position - 1]] !== toolOf[job])
      left--
  }
  return rival
}
