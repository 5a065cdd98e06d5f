import type { Random } from '../../random.ts'
import type { Tour } from '../solution/construction.ts'
import { FORBIDDEN } from '../solution/setups.ts'
import type { WorkingSolution } from '../solution/working-solution.ts'

const SAMPLED_JOBS = 100
const RIVALS = 4
/** Machines are unrelated if run times differ by this share, beyond what speeds explain. */
const UNRELATED_ABOVE = 0.15
/** Where set-ups are all but equal, what is left to choose is how finely the runs balance. */
const SCALE_PER_RUN = 0.004
/** Breaking up a batch or a cluster takes more heat than choosing between good set-ups. */
const SCALE_PER_AVOIDABLE_SETUP = { cold: 0.1, hot: 0.21 }
/** In scales. A cooling ends no colder than the gap between good choices, and in the plain case a little warmer. */
const TEMPERATURE = { hot: 3.6, cold: 0.5, plainCold: 1.5 }

/** In the problem's own time, so that the size of the times is immaterial. */
export interface Scales {
  /** The size of a typical choice between good set-ups. */
  scale: number
  /** The temperatures between which a cooling runs, before the thermostat corrects them. */
  hot: number
  cold: number
}

export function scalesOf(
  solution: WorkingSolution,
  spread: number,
  tour: Tour,
  speeds: Float64Array,
  plain: boolean,
  random: Random,
): Scales {
  const { sequences } = solution
  const run = meanRun(solution)
  const unrelated =
    sequences.some(({ machine }) => machine.setups !== sequences[0].machine.setups) ||
    runScatter(solution, speeds) > UNRELATED_ABOVE * run
  const avoidable = avoidableSetup(solution, tour)
  const gap = unrelated ? entryGap(solution, speeds, random) : spread
  const balancing = sequences.length === 1 ? 0 : SCALE_PER_RUN * run
  const scale = Math.max(gap, SCALE_PER_AVOIDABLE_SETUP.cold * avoidable, balancing) || 1
  return {
    scale,
    hot: TEMPERATURE.hot * Math.max(scale, SCALE_PER_AVOIDABLE_SETUP.hot * avoidable),
    cold: Math.max(gap, (plain ? TEMPERATURE.plainCold : TEMPERATURE.cold) * scale),
  }
}

/** The typical difference between neighbouring choices among the cheapest few, ties included. */
export function gapAmongBest(costs: Float32Array): number {
  const allowed = costs.filter(Number.isFinite).sort()
  if (allowed.length === 0) return 0
  const rank = allowed.findIndex((cost, place) => place >= RIVALS && cost > allowed[0])
  return rank < 0 ? (allowed.at(-1)! - allowed[0]) / allowed.length : (allowed[rank] - allowed[0]) / rank
}

/** The mean without the top fifth, so that a few outliers do not set a scale. */
export function trimmedMean(values: number[]): number {
  const kept = values.toSorted((one, other) => one - other).slice(0, Math.ceil(0.8 * values.length))
  return kept.reduce((sum, value) => sum + value, 0) / (kept.length || 1)
}

/** Where machines differ: the gap between a job's best ways in, counting both its run there and its set-up. */
function entryGap({ sequencesFor, problem }: WorkingSolution, speeds: Float64Array, random: Random): number {
  const gaps: number[] = []
  for (let sample = 0; sample < SAMPLED_JOBS; sample++) {
    const job = random.below(problem.jobCount)
    const eligible = sequencesFor[job]
    if (eligible.length === 0) continue
    const costs = Float32Array.from({ length: Math.max(problem.classCount, eligible.length) }, (_, choice) => {
      const { machine } = eligible[choice % eligible.length]
      const setup = machine.setup(choice % problem.classCount, problem.jobClass[job])
      return setup === FORBIDDEN ? Infinity : speeds[machine.index] * (setup + machine.processing[job])
    })
    gaps.push(gapAmongBest(costs))
  }
  return trimmedMean(gaps)
}

/** What a changeover of the tour costs beyond the cheapest way into its class. Batches and clusters make it large. */
function avoidableSetup({ sequences: [{ machine }], jobsOfClass }: WorkingSolution, { rankOf }: Tour): number {
  const inOrder = Int32Array.from(rankOf.keys()).sort((one, other) => rankOf[one] - rankOf[other])
  const leastInto = new Uint32Array(rankOf.length).fill(FORBIDDEN)
  const rowOf = machine.setups.rows()
  for (let from = 0; from < rankOf.length; from += machine.setups.sampleStep) {
    const row = rowOf(from)
    for (let to = 0; to < row.length; to++)
      if (row[to] < leastInto[to] && (from !== to || jobsOfClass[to].length > 1)) leastInto[to] = row[to]
  }
  let sum = 0
  inOrder.forEach((to, rank) => {
    const paid = machine.allowedSetup(rank === 0 ? machine.startClass : inOrder[rank - 1], to)
    sum += Math.max(0, paid - leastInto[to])
  })
  return sum / inOrder.length
}

export function meanRun({ sequencesFor }: WorkingSolution): number {
  return (
    sequencesFor.reduce((sum, [sequence], job) => sum + (sequence?.machine.processing[job] ?? 0), 0) /
    sequencesFor.length
  )
}

/** By how much a job's run time differs between machines beyond what their speeds explain, on average. */
function runScatter({ sequencesFor }: WorkingSolution, speeds: Float64Array): number {
  let sum = 0
  sequencesFor.forEach((eligible, job) => {
    const runs = eligible.map(({ machine }) => speeds[machine.index] * machine.processing[job])
    const least = Math.min(...runs)
    for (const run of runs) sum += (run - least) / runs.length
  })
  return sum / sequencesFor.length
}
