import type { Random } from '../random.ts'
import type { Affinities } from './affinities.ts'
import type { Tour } from './construction.ts'
import type { Layout } from './layout.ts'
import { isPlain } from './plain/links.ts'
import { avoidableSetup, entryGap, meanRun, runScatter } from './scales.ts'

type MoveName = keyof typeof NONE

/** How to search one kind of problem. */
interface Recipe {
  /** Of each move, in one iteration. */
  attempts: Record<MoveName, number>
  /** The temperatures between which a cooling runs. */
  hot: number
  cold: number
  /** The least price of overrunning the deadline. */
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
  bySections: number
}

/** A recipe with its temperatures in the problem's own time, so that the size of the times is immaterial. */
export interface Strategy extends Recipe {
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
  bySections: 0,
}
const NONE = {
  chain: 0,
  evenExchange: 0,
  shuffle: 0,
  slide: 0,
  rebuild: 0.05,
  eject: 0,
  burst: 0,
  partnerTrade: 0,
  stretchTrade: 0,
}
const TRADING = {
  ...USUAL,
  hot: 14.5,
  cold: 4.5,
  latenessLead: 6.6,
  hardening: { price: 2.7, steepness: 8, power: 2.4 },
  heatAfterLateness: 0.4,
  feeStep: 3,
  attempts: { ...NONE, shuffle: 1.5, slide: 0.3, rebuild: 0.002, eject: 7, partnerTrade: 70, stretchTrade: 23 },
}

/** Temperatures here are multiples of the problem's scale. */
const RECIPES = {
  plain: { ...USUAL, hot: 3.5, cold: 1.5, overrun: 0.35, attempts: { ...NONE, rebuild: 0, burst: 1 / 8 } },
  jobByJob: { ...USUAL, overrun: 0.4, attempts: { ...NONE, chain: 45, evenExchange: 25, shuffle: 3 } },
  batches: {
    ...USUAL,
    cold: 0.5,
    overrun: 2,
    longestCooling: 200,
    attempts: { ...NONE, chain: 15, evenExchange: 25, shuffle: 20, slide: 1, rebuild: 0.2 },
  },
  unrelated: {
    ...USUAL,
    hot: 2.8,
    overrun: 1.4,
    feeStep: 0.03,
    attempts: { ...NONE, shuffle: 1, slide: 7, eject: 90 },
  },
  timed: { ...USUAL, attempts: { ...NONE, chain: 10, evenExchange: 15, shuffle: 15, slide: 3, eject: 5 } },
  dueDates: { ...TRADING, refinement: { share: 0.6, coolings: 6, from: 0.5 } },
  // A section knows nothing of the schedule that a replan began with, so this lowers lateness only in a fresh plan.
  freshLateness: {
    ...TRADING,
    heatAfterLateness: 0.18,
    growth: 16,
    longestCooling: 900,
    refinement: { ...USUAL.refinement, share: 0 },
    bySections: 0.3,
  },
  oneMachine: {
    ...USUAL,
    hot: 5,
    longestCooling: 150,
    attempts: { ...NONE, chain: 50, shuffle: 15, slide: 5, rebuild: 0.4 },
  },
  // One machine leaves set-ups little to guide, so lateness leads from the start, and the temperatures go with it.
  oneMachineDueDates: {
    ...USUAL,
    hot: 60,
    cold: 12,
    latenessLead: 18,
    heatAfterLateness: 0.08,
    longestCooling: 500,
    attempts: { ...NONE, chain: 30, shuffle: 5, slide: 15 },
  },
} satisfies Record<string, Recipe>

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
  layout: Layout,
  affinities: Affinities,
  tour: Tour,
  speeds: Float64Array,
  random: Random,
): { strategy: Strategy; latenessStrategy: Strategy } {
  const { lanes } = layout
  const run = meanRun(layout)
  const unrelated =
    lanes.some(({ machine }) => machine.setups !== lanes[0].machine.setups) ||
    runScatter(layout, speeds) > UNRELATED_ABOVE * run
  const recipe = recipeFor(layout, unrelated)
  const avoidable = avoidableSetup(layout, tour)
  const gap = unrelated ? entryGap(layout, speeds, random) : affinities.spread
  const balancing = recipe === RECIPES.oneMachine ? 0 : SCALE_PER_RUN * run
  const scale = Math.max(gap, SCALE_PER_AVOIDABLE_SETUP.cold * avoidable, balancing) || 1
  const hotScale = Math.max(scale, SCALE_PER_AVOIDABLE_SETUP.hot * avoidable)
  const scaled = (plan: Recipe): Strategy => ({ ...plan, scale, hot: plan.hot * hotScale, cold: plan.cold * scale })
  const fresh = recipe === RECIPES.dueDates && !layout.home
  return { strategy: scaled(recipe), latenessStrategy: scaled(fresh ? RECIPES.freshLateness : recipe) }
}

function recipeFor(layout: Layout, unrelated: boolean): Recipe {
  const { lanes, problem } = layout
  const dueDates = problem.objective === 'tardiness' && problem.due !== null
  if (lanes.length === 1) return dueDates ? RECIPES.oneMachineDueDates : RECIPES.oneMachine
  if (dueDates) return RECIPES.dueDates
  if (isPlain(layout)) return RECIPES.plain
  const batched = problem.classCount <= BATCHED_BELOW * problem.jobCount
  if (unrelated && !batched) return RECIPES.unrelated
  if (lanes[0].machine.timed) return RECIPES.timed
  return batched ? RECIPES.batches : RECIPES.jobByJob
}
