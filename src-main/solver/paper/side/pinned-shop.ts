import { rulesOf, type MachineRules } from '../../../scheduling/machine-rules.ts'
import { isPinned, modelOf } from '../../../scheduling/model.ts'
import type { Problem, Sequences, Solution } from '../../../scheduling/problem.ts'
import { dispatch, type Dispatched } from '../../../scheduling/resources/dispatch.ts'
import { scoreOf } from '../../../scheduling/score.ts'
import type { Model } from '../../../scheduling/terms.ts'

/** A solution as the builder made it. */
export interface Timed extends Solution {
  turns: number[]
  built: Dispatched
}

/** A problem with its pins placed, earliest first. No other job may cost one of those its place. */
export class PinnedShop {
  readonly problem: Problem
  readonly model: Model
  readonly rules: MachineRules[]
  /** The schedule of the pins alone. */
  readonly pins: Timed
  private readonly kept = new Set<number>()

  constructor(problem: Problem) {
    this.problem = problem
    this.model = modelOf(problem)
    this.rules = rulesOf(problem)
    const pins = [...problem.jobClass.keys()].filter((job) => isPinned(problem, job))
    pins.sort((one, other) => problem.pinnedStart![one] - problem.pinnedStart![other])
    const sequences = this.rules.map((rules) => pins.filter((job) => rules.canRun(job)))
    this.pins = this.settle(sequences, pins)
    this.kept = new Set(this.pins.turns)
  }

  /** Null if it breaks a rule. */
  time(sequences: Sequences, turns: number[]): Timed | null {
    const built = dispatch(this.model, { sequences, turns })
    return built.violations.length > 0 ? null : this.timed(sequences, turns, built)
  }

  /** Likewise, with the job that has been ready longest going first. */
  timeAsReady(sequences: Sequences): Timed | null {
    const built = dispatch(this.model, { sequences })
    if (built.violations.length > 0) return null
    // Around pins, the same turns need not give the same times.
    return this.problem.pinnedStart ? this.time(sequences, built.turns) : this.timed(sequences, built.turns, built)
  }

  /** Leaves out the jobs that break a rule, and those that make a pin break one. */
  settle(sequences: Sequences, turns: number[]): Timed {
    for (let count = 1; ;) {
      const built = dispatch(this.model, { sequences, turns })
      const { violations } = built
      if (violations.length === 0) return this.timed(sequences, turns, built)
      const broken = violations.map(({ job }) => job)
      const brokenPins = broken.filter((job) => this.kept.has(job))
      const out = new Set(brokenPins.length > 0 ? this.inTheWayOf(brokenPins, sequences, count) : broken)
      if (out.size === 0) return this.pins
      // Ever more at a time, so that a long queue before a pin takes few rounds.
      if (brokenPins.length > 0) count = Math.ceil(1.5 * count)
      sequences = sequences.map((jobs) => jobs.filter((job) => !out.has(job)))
      turns = turns.filter((job) => !out.has(job))
    }
  }

  /** The likeliest culprits: the last `count` jobs before each pin, else those with its tool, else all. */
  private inTheWayOf(pins: number[], sequences: Sequences, count: number): number[] {
    const movable = (jobs: number[]): number[] => jobs.filter((job) => !this.kept.has(job))
    const before = pins.flatMap((pin) => {
      const jobs = sequences.find((each) => each.includes(pin))!
      return movable(jobs.slice(0, jobs.indexOf(pin))).slice(-count)
    })
    if (before.length > 0) return before
    const all = movable(sequences.flat())
    const toolOf = this.problem.side!.tools?.ofJob
    const rivals = all.filter((job) => pins.some((pin) => toolOf?.[pin] === toolOf?.[job]))
    return rivals.length > 0 ? rivals : all
  }

  private timed(sequences: Sequences, turns: number[], built: Dispatched): Timed {
    return { sequences, turns, built, score: scoreOf(this.problem, this.model, built)! }
  }
}
