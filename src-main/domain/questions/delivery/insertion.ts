import { buildSchedule } from '../../../scheduling/builder.ts'
import { modelOf } from '../../../scheduling/model.ts'
import type { Problem, Sequences } from '../../../scheduling/problem.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import type { Model } from '../../../scheduling/terms.ts'

export interface Inserted {
  sequences: Sequences
  formerStarts: number[]
}

export interface InsertionTerms {
  /** [machine]: how many of its first jobs stay first. */
  frozen: readonly number[]
  /** Whether other jobs may be made to end after their due dates, or later after them. */
  mayHarm: boolean
  /** From then on only the ends of the sequences are tried. */
  isTimeUp(): boolean
}

interface Place {
  machine: number
  position: number
  /** When it counts as ready for a tool or a setter: at once, or after every other job. */
  formerStart: number
  /** The job cannot end sooner there. */
  bound: number
}

/**
 * Puts the jobs, which are one order's lots, into the sequences one by one, each where the order then ends soonest and
 * otherwise harms least. No other job changes its machine or its turn. Null if one has no such place.
 */
export function insertEarliest(
  problem: Problem,
  given: Inserted,
  jobs: readonly number[],
  terms: InsertionTerms,
): Inserted | null {
  const insertion = new Insertion(problem, given, terms)
  return jobs.every((job) => insertion.add(job)) ? insertion.schedule : null
}

class Insertion {
  schedule: Inserted
  private readonly problem: Problem
  private readonly model: Model
  private readonly terms: InsertionTerms
  /** [job], as the schedule stands. */
  private readonly ends: Float64Array
  private readonly added = new Set<number>()
  private readonly afterAll: number

  constructor(problem: Problem, given: Inserted, terms: InsertionTerms) {
    this.problem = problem
    this.model = modelOf(problem)
    this.terms = terms
    this.schedule = given
    this.ends = new Float64Array(problem.jobCount)
    this.afterAll = 1 + given.formerStarts.reduce((last, start) => Math.max(last, start), 0)
    this.settle()
  }

  add(job: number): boolean {
    const { mayHarm, isTimeUp } = this.terms
    this.added.add(job)
    let best: { schedule: Inserted; finish: number; harm: number } | null = null
    for (const place of this.placesFor(job)) {
      if (best && (place.bound > best.finish || isTimeUp())) break
      if (isTimeUp() && place.position < this.schedule.sequences[place.machine].length) continue
      const { sequences, formerStarts } = this.schedule
      const schedule = {
        sequences: sequences.with(place.machine, sequences[place.machine].toSpliced(place.position, 0, job)),
        formerStarts: this.model.resources ? formerStarts.with(job, place.formerStart) : formerStarts,
      }
      const price = this.priceOf(schedule, place.machine)
      if (!price || (price.isHarmful && !mayHarm)) continue
      if (!best || (price.finish - best.finish || price.harm - best.harm) < 0) best = { schedule, ...price }
    }
    if (!best) return false
    this.schedule = best.schedule
    this.settle()
    return true
  }

  private settle(): void {
    for (const { kind, job, end } of buildSchedule(this.model, this.schedule).operations.flat())
      if (kind === 'run') this.ends[job] = end
  }

  /** The most promising first. */
  private placesFor(job: number): Place[] {
    const { problem, model, ends } = this
    const places = this.schedule.sequences.flatMap((jobs, machine) => {
      const { clock, ready } = model.machines[machine]
      const run = problem.processing[machine][job]
      const own: Place[] = []
      for (let position = this.terms.frozen[machine] ?? 0; position <= jobs.length && run !== BARRED; position++) {
        const free = Math.max(position > 0 ? ends[jobs[position - 1]] : ready, problem.release?.[machine][job] ?? 0)
        const place = { machine, position, formerStart: 0, bound: clock.endOf(clock.workAt(free) + run) }
        own.push(place)
        if (model.resources && position === jobs.length) own.push({ ...place, formerStart: this.afterAll })
      }
      return own
    })
    return places.filter(({ bound }) => bound < Infinity).sort((a, b) => a.bound - b.bound)
  }

  /** Null if it breaks a rule. Machines that share nothing need not be timed again. */
  private priceOf(schedule: Inserted, changed: number): { finish: number; harm: number; isHarmful: boolean } | null {
    const { problem, model, ends, added } = this
    const sequences = schedule.sequences.map((jobs, machine) => (model.resources || machine === changed ? jobs : []))
    const { operations, violations } = buildSchedule(model, { ...schedule, sequences })
    if (violations.length > 0) return null
    const addedEnds = new Map([...added].map((job) => [job, ends[job]]))
    let [harm, isHarmful] = [0, false]
    for (const lane of operations) {
      for (const { kind, job, end } of lane) {
        if (kind !== 'run') continue
        const later = end - Math.max(ends[job], problem.due?.[job] ?? Infinity)
        if (added.has(job)) addedEnds.set(job, end)
        else if (later > 0) [harm, isHarmful] = [harm + later * problem.weight[job], true]
      }
    }
    return { finish: Math.max(...addedEnds.values()), harm, isHarmful }
  }
}
