import type { MachineRules } from '../../scheduling/machine-rules.ts'
import { NO_JOB, type Problem, type Sequences, type Solution } from '../../scheduling/problem.ts'
import { solutionOf } from '../../scheduling/score.ts'
import { NOWHERE } from '../search/solution/baseline.ts'
import { validPart } from '../search/solution/repair.ts'
import { jobsOf, ReplanSolution, type PricedSequence } from './replan-solution.ts'

/** Jobs timed in trying every place. Once they are spent, a job only goes to the end of a machine. */
const MOST_STEPS = 4e6
const LATENESS_PRICE = 10
/** Of places that are otherwise alike, the one on the machine that ends first is taken. */
const END_PRICE = 1e-3

/**
 * A replan's first schedule: what is still valid of the previous one, with each other job where it costs least.
 * It is `listed`, LPT*'s schedule, only if that places more jobs.
 */
export function carryOver(problem: Problem, rules: MachineRules[], previous: Sequences, listed: Solution): Solution {
  const solution = new ReplanSolution(problem, rules, previous)
  solution.load(validPart(problem, rules, previous, listed.sequences))
  let stepsLeft = MOST_STEPS
  for (const job of waitingJobs(solution)) {
    const open = solution.sequences.filter(({ machine }) => rules[machine].canRun(job))
    const steps = open.reduce((sum, { jobs }) => sum + (jobs.length + 1) ** 2, 0)
    const isThorough = steps <= stepsLeft
    if (isThorough) stepsLeft -= steps
    const placed = isThorough ? inCheapestPlace(solution, open, job) : atCheapestEnd(solution, open, job)
    if (placed) solution.put(placed)
  }
  const carried = solutionOf(problem, jobsOf(solution.sequences))
  return listed.score.unplaced < carried.score.unplaced ? listed : carried
}

/** By due date where that matters, else family by family. */
function waitingJobs({ problem, machineOf }: ReplanSolution): number[] {
  const { jobClass, objective, due } = problem
  const dateOf = (job: number): number => (objective === 'tardiness' && due ? due[job] : 0)
  return [...machineOf.keys()]
    .filter((job) => machineOf[job] === NOWHERE)
    .sort((one, other) => dateOf(one) - dateOf(other) || jobClass[one] - jobClass[other])
}

function inCheapestPlace(solution: ReplanSolution, open: PricedSequence[], job: number): PricedSequence | null {
  const { makespan } = solution.score()
  let [cheapest, least] = [null as PricedSequence | null, Infinity]
  for (const { machine, jobs, setupTime, tardiness } of open) {
    for (let place = jobs.length; place >= 0; place--) {
      const priced = solution.price(machine, jobs.toSpliced(place, 0, job))
      if (!priced) continue
      const cost = costOf(priced.tardiness - tardiness, priced.setupTime - setupTime, priced.end, makespan)
      if (cost < least) [cheapest, least] = [priced, cost]
    }
  }
  return cheapest
}

function atCheapestEnd(solution: ReplanSolution, open: PricedSequence[], job: number): PricedSequence | null {
  const { makespan } = solution.score()
  let [cheapest, least] = [null as PricedSequence | null, Infinity]
  for (const sequence of open) {
    const rules = solution.rules[sequence.machine]
    const last = sequence.jobs.at(-1) ?? NO_JOB
    const work = rules.endAfter(last, sequence.work, job)
    if (work === Infinity) continue
    const cost = costOf(rules.tardiness(job, work), rules.setupBetween(last, job), rules.clock.endOf(work), makespan)
    if (cost < least) [cheapest, least] = [sequence, cost]
  }
  return cheapest && solution.price(cheapest.machine, [...cheapest.jobs, job])
}

function costOf(addedLateness: number, addedSetup: number, end: number, makespan: number): number {
  return LATENESS_PRICE * addedLateness + addedSetup + Math.max(0, end - makespan) + END_PRICE * end
}
