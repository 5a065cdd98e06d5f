import type { Random } from '../random.ts'
import type { Affinities } from './affinities.ts'
import type { Tour } from './construction.ts'
import type { Layout } from './layout.ts'
import { avoidableSetup, entryGap, meanRun, runScatter } from './scales.ts'
import { T } from './tuning.ts'

/** Attempts of each move in one iteration. */
export interface Attempts {
  chain: number
  evenExchange: number
  shuffle: number
  slide: number
  rebuild: number
  eject: number
}

/** How to search a kind of problem. Every time in it is measured on the problem, so the unit of time is immaterial. */
export interface Strategy {
  attempts: Attempts
  /** The size of a typical choice between good set-ups. Thresholds are multiples of it. */
  scale: number
  hot: number
  cold: number
  /** The least price of overrunning the deadline. */
  overrun: number
  /** By how many temperatures a waiting job's fee rises in a round. */
  feeStep: number
  /** In iterations. Past it, starting again gains more than cooling more slowly. */
  longestCooling: number
}

const MIXES = {
  oneMachine: { chain: 50, evenExchange: 0, shuffle: 15, slide: 5, rebuild: 0.4, eject: 0 },
  jobByJob: { chain: 45, evenExchange: 25, shuffle: 3, slide: 0, rebuild: 0.05, eject: 0 },
  batches: { chain: 20, evenExchange: 20, shuffle: 20, slide: 1, rebuild: 0.5, eject: 0 },
  unrelated: { chain: 0, evenExchange: 0, shuffle: 1, slide: 7, rebuild: 0.05, eject: 90 },
  dated: { chain: 3, evenExchange: 2, shuffle: 12, slide: 3, rebuild: 0.02, eject: 15 },
  datedOneMachine: { chain: 30, evenExchange: 0, shuffle: 5, slide: 15, rebuild: 0.05, eject: 0 },
} satisfies Record<string, Attempts>

export function strategyFor(
  layout: Layout,
  affinities: Affinities,
  tour: Tour,
  speeds: Float64Array,
  random: Random,
): Strategy {
  const { lanes, problem } = layout
  const [{ machine: first }] = lanes
  const oneMachine = lanes.length === 1
  const hasBatches = problem.classCount <= 0.8 * problem.jobCount
  const coarse = avoidableSetup(layout, tour)
  const finest = oneMachine && !first.timed ? 0 : 0.004 * meanRun(layout)
  const unrelated =
    lanes.some(({ machine }) => machine.setups !== first.setups) || runScatter(layout, speeds) > 0.15 * meanRun(layout)
  const gap = unrelated ? entryGap(layout, speeds, random) : affinities.spread
  const scale = Math.max(gap, 0.1 * coarse, finest) || 1

  let kind: keyof typeof MIXES = hasBatches ? 'batches' : unrelated ? 'unrelated' : 'jobByJob'
  if (oneMachine) kind = first.timed ? 'datedOneMachine' : 'oneMachine'
  else if (first.timed) kind = 'dated'
  if (T.kind >= 0) kind = Object.keys(MIXES)[T.kind] as typeof kind
  const attempts = { ...MIXES[kind] }
  for (const key of Object.keys(attempts) as (keyof Attempts)[]) if (T[key] >= 0) attempts[key] = T[key]
  if (T.log) console.log(kind, 'gap', gap, 'coarse', coarse, 'finest', finest)
  const dated = problem.objective === 'tardiness'
  const heat = kind === 'unrelated' ? 0.65 : kind === 'oneMachine' ? 0.5 : dated ? 1.8 : 1
  return {
    attempts,
    scale,
    hot: heat * Math.max(3.3 * scale, 0.7 * coarse) * T.hot,
    cold: scale * T.cold * (kind === 'batches' || kind === 'oneMachine' ? 0.5 : 1),
    overrun: (kind === 'oneMachine' ? 0 : kind === 'jobByJob' ? 0.4 : 1) * T.lam,
    feeStep: (kind === 'unrelated' ? 0.03 : 0.6) * T.eta,
    longestCooling: T.cycle * problem.jobCount,
  }
}
