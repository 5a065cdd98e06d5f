import type { MachineRules } from '../../scheduling/machine-rules.ts'
import { isPinned } from '../../scheduling/model.ts'
import { NO_JOB, type Problem, type Sequences } from '../../scheduling/problem.ts'

/** Places looked at, per job of the problem, before giving up. It keeps a hopeless shop from taking for ever. */
const EFFORT_PER_JOB = 500

/** One machine's sequence, with what it takes to tell at once whether a job fits at some place. */
class TimedSequence {
  readonly rules: MachineRules
  readonly jobs: number[]
  private readonly ends: number[] = []
  /** [place]: the latest start of that run that keeps the rest of the sequence valid. */
  private readonly latestStarts: number[] = []

  constructor(rules: MachineRules, jobs: number[]) {
    this.rules = rules
    this.jobs = jobs
    this.retime()
  }

  /** The working time at which `job` would end at `place`, instead of `replacing` jobs there; or Infinity. */
  endAt(job: number, place: number, replacing: 0 | 1): number {
    const { rules, jobs } = this
    const end =
      place === 0
        ? rules.endAfter(NO_JOB, rules.ready, job)
        : rules.endAfter(jobs[place - 1], this.ends[place - 1], job)
    const next = place + replacing
    if (next === jobs.length) return end
    const nextStart = end + rules.setupBetween(job, jobs[next])
    return nextStart > this.latestStarts[next] || nextStart === Infinity ? Infinity : end
  }

  put(job: number, place: number, replacing: 0 | 1): void {
    this.jobs.splice(place, replacing, job)
    this.retime()
  }

  /** When it would end, in clock time, if a job that ends at `work` went in at `place`. Waiting is ignored. */
  finishWith(job: number, place: number, work: number): number {
    const { rules, jobs, ends } = this
    if (place === jobs.length) return rules.clock.endOf(work)
    const delay = Math.max(0, rules.endAfter(job, work, jobs[place]) - ends[place])
    return rules.clock.endOf(Math.min(ends[jobs.length - 1] + delay, rules.clock.capacity))
  }

  private retime(): void {
    const { rules, jobs, ends, latestStarts } = this
    jobs.forEach((job, place) => {
      ends[place] = place
        ? rules.endAfter(jobs[place - 1], ends[place - 1], job)
        : rules.endAfter(NO_JOB, rules.ready, job)
      latestStarts[place] = rules.latestStart(job)
    })
    for (let place = jobs.length - 2; place >= 0; place--) {
      const busy = rules.processing[jobs[place]] + rules.setupBetween(jobs[place], jobs[place + 1])
      latestStarts[place] = Math.min(latestStarts[place], latestStarts[place + 1] - busy)
    }
  }
}

/**
 * Finds room, in place, for jobs that could not be appended anywhere: between two others, or else instead of a job
 * that fits somewhere else. What finds no room stays out.
 */
export function placeLeftovers(problem: Problem, rules: MachineRules[], sequences: Sequences, jobs: number[]): void {
  const timedSequences = sequences.map((sequence, machine) => new TimedSequence(rules[machine], sequence))
  let effortLeft = EFFORT_PER_JOB * problem.jobCount

  const insert = (job: number): boolean => {
    let best: { timed: TimedSequence; place: number; finish: number } | null = null
    for (const timed of timedSequences) {
      if (!timed.rules.canRun(job)) continue
      effortLeft -= timed.jobs.length + 1
      for (let place = 0; place <= timed.jobs.length; place++) {
        const work = timed.endAt(job, place, 0)
        if (work === Infinity) continue
        const finish = timed.finishWith(job, place, work)
        if (!best || finish < best.finish) best = { timed, place, finish }
      }
    }
    best?.timed.put(job, best.place, 0)
    return best !== null
  }

  const displace = (job: number): boolean => {
    for (const timed of timedSequences) {
      if (!timed.rules.canRun(job)) continue
      for (let place = 0; place < timed.jobs.length && effortLeft-- > 0; place++) {
        const displaced = timed.jobs[place]
        if (isPinned(problem, displaced) || timed.endAt(job, place, 1) === Infinity) continue
        timed.put(job, place, 1)
        if (insert(displaced)) return true
        timed.put(displaced, place, 1)
      }
    }
    return false
  }

  // Each job placed may open a way for another, so go round until nothing changes.
  let left = jobs
  for (let before = Infinity; left.length < before && effortLeft > 0;) {
    before = left.length
    left = left.filter((job) => !insert(job))
    if (left.length === before) left = left.filter((job) => !displace(job))
  }
}
