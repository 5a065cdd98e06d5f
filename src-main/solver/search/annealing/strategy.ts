import type { Random } from '../../random.ts'
import type { CandidateLists } from '../moves/selection/candidate-lists.ts'
import type { Tour } from '../solution/construction.ts'
import { isPlain } from '../solution/links.ts'
import type { WorkingSolution } from '../solution/working-solution.ts'
import { avoidableSetup, entryGap, meanRun, runScatter } from './scales.ts'

type MoveName = keyof typeof NONE

/** How to search one kind of problem. */
interface SearchParameters {
  /** Of each move, in one iteration. */
  attempts: Record<MoveName, number>
  /** The temperatures between which a cooling runs. */
  hot: number
  cold: number
  /** The least price of overrunning the target makespan. */
  overrun: number
  /** How much lateness weighs against set-up time at the start of a cooling. */
  latenessLead: number
  /** The factors on the price and the steepness of lateness over a cooling. A higher power puts off the second. */
  hardening: { price: number; steepness: number; power: number }
  /** Lateness takes more heat than makespan and set-ups do: this is the factor for their stages. */
  heatAfterLateness: number
  /** By how many temperatures a waiting job's fee rises in a round. */
  feeStep: number
  /** How many times longer each cooling is than the last. */
  growth: number
  /** In iterations per job. Past it, starting again gains more than cooling more slowly. */
  longestCooling: number
  /** The share of a stage that goes to warming the best schedule and cooling it again. */
  refinement: { share: number; coolings: number; from: number }
  /** The share of the lateness stage that goes to cooling a few machines at a time. */
  decomposition: number
}

/** Parameters with their temperatures in the problem's own time, so that the size of the times is immaterial. */
export interface Strategy extends SearchParameters {
  /** The size of a typical choice between good set-ups. */
  scale: number
}

const USUAL = {
  hot: 3.3,
  cold: 1,
  overrun: 1,
  latenessLead: 1.5,
  hardening: { price: 4, steepness: 20, power: 1 },
  heatAfterLateness: 1,
  feeStep: 0.6,
  growth: 8,
  longestCooling: 1500,
  refinement: { share: 0.15, coolings: 3, from: 0.65 },
  decomposition: 0,
}
const NONE = {
  chain: 0,
  balancedExchange: 0,
  relocateSwap: 0,
  orOpt: 0,
  ruinAndRecreate: 0.05,
  eject: 0,
  burst: 0,
  partnerExchange: 0,
  intervalExchange: 0,
}
const CROSS_EXCHANGING = {
  ...USUAL,
  hot: 14.5,
  cold: 4.5,
  latenessLead: 6.6,
  hardening: { price: 2.7, steepness: 8, power: 2.4 },
  heatAfterLateness: 0.4,
  feeStep: 3,
  attempts: {
    ...NONE,
    relocateSwap: 1.5,
    orOpt: 0.3,
    ruinAndRecreate: 0.002,
    eject: 7,
    partnerExchange: 70,
    intervalExchange: 23,
  },
}

/** Temperatures here are multiples of the problem's scale. */
const PARAMETERS = {
  plain: { ...USUAL, hot: 3.5, cold: 1.5, overrun: 0.35, attempts: { ...NONE, ruinAndRecreate: 0, burst: 1 / 8 } },
  jobByJob: { ...USUAL, overrun: 0.4, attempts: { ...NONE, chain: 45, balancedExchange: 25, relocateSwap: 3 } },
  batches: {
    ...USUAL,
    cold: 0.5,
    overrun: 2,
    longestCooling: 200,
    attempts: { ...NONE, chain: 15, balancedExchange: 25, relocateSwap: 20, orOpt: 1, ruinAndRecreate: 0.2 },
  },
  unrelated: {
    ...USUAL,
    hot: 2.8,
    overrun: 1.4,
    feeStep: 0.03,
    attempts: { ...NONE, relocateSwap: 1, orOpt: 7, eject: 90 },
  },
  timed: { ...USUAL, attempts: { ...NONE, chain: 10, balancedExchange: 15, relocateSwap: 15, orOpt: 3, eject: 5 } },
  dueDates: { ...CROSS_EXCHANGING, refinement: { share: 0.6, coolings: 6, from: 0.5 } },
  // A subproblem knows nothing of the schedule that a replan began with, so this lowers lateness only in a fresh plan.
  freshLateness: {
    ...CROSS_EXCHANGING,
    heatAfterLateness: 0.18,
    growth: 16,
    longestCooling: 900,
    refinement: { ...USUAL.refinement, share: 0 },
    decomposition: 0.3,
  },
  oneMachine: {
    ...USUAL,
    hot: 5,
    longestCooling: 150,
    attempts: { ...NONE, chain: 50, relocateSwap: 15, orOpt: 5, ruinAndRecreate: 0.4 },
  },
  // One machine leaves set-ups little to guide, so lateness leads from the start, and the temperatures go with it.
  oneMachineDueDates: {
    ...USUAL,
    hot: 60,
    cold: 12,
    latenessLead: 18,
    heatAfterLateness: 0.08,
    longestCooling: 500,
    attempts: { ...NONE, chain: 30, relocateSwap: 5, orOpt: 15 },
  },
} satisfies Record<string, SearchParameters>

/** With this few classes per job, the work is in forming batches. */
const BATCHED_BELOW = 0.8
/** Machines are unrelated if run times differ by this share, beyond what speeds explain. */
const UNRELATED_ABOVE = 0.15
/** Where set-ups are all but equal, what is left to choose is how finely the runs balance. */
const SCALE_PER_RUN = 0.004
/** Breaking up a batch or a cluster takes more heat than choosing between good set-ups. */
const SCALE_PER_AVOIDABLE_SETUP = { cold: 0.1, hot: 0.21 }

/** One for as long as a job is late, and one for a schedule that is on time. */
export function strategiesFor(
  solution: WorkingSolution,
  candidates: CandidateLists,
  tour: Tour,
  speeds: Float64Array,
  random: Random,
): { strategy: Strategy; latenessStrategy: Strategy } {
  const { sequences } = solution
  const run = meanRun(solution)
  const unrelated =
    sequences.some(({ machine }) => machine.setups !== sequences[0].machine.setups) ||
    runScatter(solution, speeds) > UNRELATED_ABOVE * run
  const parameters = parametersFor(solution, unrelated)
  const avoidable = avoidableSetup(solution, tour)
  const gap = unrelated ? entryGap(solution, speeds, random) : candidates.spread
  const balancing = parameters === PARAMETERS.oneMachine ? 0 : SCALE_PER_RUN * run
  const scale = Math.max(gap, SCALE_PER_AVOIDABLE_SETUP.cold * avoidable, balancing) || 1
  const hotScale = Math.max(scale, SCALE_PER_AVOIDABLE_SETUP.hot * avoidable)
  const scaled = (plan: SearchParameters): Strategy => ({
    ...plan,
    scale,
    hot: plan.hot * hotScale,
    cold: plan.cold * scale,
  })
  const fresh = parameters === PARAMETERS.dueDates && !solution.baseline
  return { strategy: scaled(parameters), latenessStrategy: scaled(fresh ? PARAMETERS.freshLateness : parameters) }
}

function parametersFor(solution: WorkingSolution, unrelated: boolean): SearchParameters {
  const { sequences, problem } = solution
  const dueDates = problem.objective === 'tardiness' && problem.due !== null
  if (sequences.length === 1) return dueDates ? PARAMETERS.oneMachineDueDates : PARAMETERS.oneMachine
  if (dueDates) return PARAMETERS.dueDates
  if (isPlain(solution)) return PARAMETERS.plain
  const batched = problem.classCount <= BATCHED_BELOW * problem.jobCount
  if (unrelated && !batched) return PARAMETERS.unrelated
  if (sequences[0].machine.timed) return PARAMETERS.timed
  return batched ? PARAMETERS.batches : PARAMETERS.jobByJob
}
