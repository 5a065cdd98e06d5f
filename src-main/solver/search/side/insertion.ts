import type { Problem, Solution } from '../../../scheduling/problem.ts'
import { validPartOf } from '../../../scheduling/score.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import { NOWHERE } from '../solution/baseline.ts'
import type { Cost } from './solution/figures.ts'
import { ScheduleEditor } from './solution/schedule-editor.ts'

/** In jobs timed or estimated. A job whose share is too small tries only the ends of the machines. */
const MOST_EFFORT = 2e6
/** Of a job's places, in the order of their estimates: how many are compared by exact times, and tried at most. */
const PLACES = { compared: 4, tried: 40 }
const LATENESS_PRICE = 10
/** Of working time on any machine, against makespan and set-up time: enough to shun a place where it would wait. */
const WORK_PRICE = 0.25

interface Place {
  machine: number
  cut: number
  cost: number
}

const costOf: Cost = ({ weightedTardiness, setupTime, makespan, workEnds }) => {
  let work = 0
  for (let machine = 0; machine < workEnds.length; machine++) work += workEnds[machine]
  return LATENESS_PRICE * weightedTardiness + setupTime + makespan + WORK_PRICE * work
}

/**
 * The schedule with each unplaced job where it costs least, and the others' turns kept. Once the effort is spent, the
 * rest go last on the machines that they have in `guide`.
 */
export function withUnplacedInserted(problem: Problem, given: Solution, guide: Solution): Solution {
  const editor = new ScheduleEditor(problem)
  const { solution, candidate } = editor
  editor.load(given)
  editor.timer.forecast.costOf = costOf
  const jobs = inOrderOfNeed(problem, solution.unplacedJobs())
  const thoroughEffort = (2 * problem.jobCount ** 2) / problem.machineCount / 3
  for (const [rank, job] of jobs.entries()) {
    const effortLeft = MOST_EFFORT - candidate.effort
    if (effortLeft < 0) break
    insert(editor, job, thoroughEffort < effortLeft / (jobs.length - rank))
  }
  const { sequences, turns } = solution.toDecisions()
  guide.sequences.forEach((listed, machine) =>
    sequences[machine].push(...listed.filter((job) => solution.machineOf[job] === NOWHERE)),
  )
  const filled = validPartOf(problem, { sequences, turns: [...new Set([...turns, ...(guide.turns ?? [])])] })
  return filled.score.unplaced < given.score.unplaced ? filled : given
}

/** By due date where that matters, else tool by tool and family by family. */
function inOrderOfNeed({ jobClass, objective, due, side }: Problem, jobs: number[]): number[] {
  const dateOf = (job: number): number => (objective === 'tardiness' && due ? due[job] : 0)
  const toolOf = (job: number): number => side!.tools?.ofJob[job] ?? 0
  return jobs.sort((a, b) => dateOf(a) - dateOf(b) || toolOf(a) - toolOf(b) || jobClass[a] - jobClass[b])
}

function insert(editor: ScheduleEditor, job: number, anywhere: boolean): void {
  const { solution, candidate, timer } = editor
  const write = (machine: number, cut: number): boolean => {
    candidate.reset()
    candidate.rewrite(machine).copyWith(solution.sequences[machine], cut, 0, job)
    return candidate.addUp()
  }
  const places: Place[] = []
  for (const { machine, size } of solution.sequences) {
    if (solution.problem.processing[machine][job] === BARRED) continue
    for (let cut = size; cut >= (anywhere ? 0 : size); cut--)
      if (write(machine, cut)) places.push({ machine, cut, cost: timer.forecast.estimate() })
  }
  const endOf = ({ machine }: Place): number => solution.figures.ends[machine]
  const hopeful = places.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost || endOf(a) - endOf(b))
  let best: Place | null = null
  for (const [rank, { machine, cut, cost }] of hopeful.slice(0, PLACES.tried).entries()) {
    if (best && (rank >= PLACES.compared || cost >= best.cost)) break
    if (!write(machine, cut) || !editor.time('all-keep')) continue
    if (!best || costOf(candidate.figures) < best.cost) best = { machine, cut, cost: costOf(candidate.figures) }
  }
  if (best && write(best.machine, best.cut) && editor.time('all-keep')) candidate.commit()
}
