import { buildSchedule } from '../../../scheduling/builder.ts'
import { rulesOf } from '../../../scheduling/machine-rules.ts'
import { isPinned, modelOf } from '../../../scheduling/model.ts'
import type { Problem, Sequences, Solution } from '../../../scheduling/problem.ts'
import { validPartOf } from '../../../scheduling/score.ts'
import { NO_TOOL } from '../../../scheduling/side-constraints.ts'
import type { Decisions } from '../../../scheduling/terms.ts'
import { validPart } from '../solution/repair.ts'
import { withUnplacedInserted } from './insertion.ts'

/** Each round clears twice as many jobs from before a pin that is still missed. */
const MOST_ROUNDS = 8

/**
 * A valid schedule that is as near to the wanted one as the rules allow, with each other job where it costs least.
 * `fallback` is valid: its pinned jobs are placed too, and it is the result if no other places as many jobs.
 */
export function runnableFrom(problem: Problem, wanted: Decisions, fallback: Solution): Solution {
  const kept = keptPart(problem, wanted, fallback)
  if (!kept) return fallback
  const filled = kept.score.unplaced > 0 ? withUnplacedInserted(problem, kept, fallback) : kept
  const made = pinsLacking(problem, filled, fallback).length === 0 ? filled : kept
  return made.score.unplaced <= fallback.score.unplaced ? made : fallback
}

/** The pinned jobs that `other` places and this schedule does not. */
export function pinsLacking(problem: Problem, { sequences }: Decisions, other: Decisions): number[] {
  if (!problem.pinnedStart) return []
  const placed = new Set(sequences.flat())
  return other.sequences.flat().filter((job) => isPinned(problem, job) && !placed.has(job))
}

function keptPart(problem: Problem, wanted: Decisions, fallback: Solution): Solution | null {
  const whole = validPartOf(problem, wanted)
  if (pinsLacking(problem, whole, fallback).length === 0) return whole
  const pins = new Set(fallback.sequences.flat())
  let sequences = validPart(problem, rulesOf(problem), wanted.sequences, fallback.sequences).map((jobs) =>
    jobs.filter((job) => pins.has(job) || !isPinned(problem, job)),
  )
  const model = modelOf(problem)
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { violations, turns } = buildSchedule(model, { ...wanted, sequences })
    const missed = violations.map(({ job }) => job).filter((job) => isPinned(problem, job))
    if (missed.length === 0) return validPartOf(problem, { sequences, turns })
    sequences = withWayCleared(problem, sequences, missed, round)
  }
  return null
}

/** Without the jobs just before those pins and, if that was not enough before, without those that have their tools. */
function withWayCleared(problem: Problem, sequences: Sequences, pins: number[], round: number): Sequences {
  const toolOf = (job: number): number => problem.side!.tools?.ofJob[job] ?? NO_TOOL
  const tools = new Set(round > 1 ? pins.map(toolOf).filter((tool) => tool !== NO_TOOL) : [])
  return sequences.map((jobs) => {
    const places = pins.map((pin) => jobs.indexOf(pin))
    const isInTheWay = (job: number, at: number): boolean =>
      tools.has(toolOf(job)) || places.some((place) => at < place && at >= place - 2 ** round)
    return jobs.filter((job, at) => isPinned(problem, job) || !isInTheWay(job, at))
  })
}
