// What the builder is given, and what it gives back.
import type { Sequences } from './problem.ts'
import type { Resources } from './side-constraints.ts'
import type { WorkClock } from './work-clock.ts'

/** What a job asks of a machine. `setup` and `run` are working time, or BARRED; the others are times on the clock. */
export interface JobTerms {
  setup: number
  run: number
  earliestSetup: number
  release: number
  pinnedStart: number
  /** These three count only in a model with `resources`. */
  needsSetter?: boolean
  noPause?: boolean
  isWash?: boolean
}

/** A shop as the builder sees it: a problem, or work whose lengths are settled already. */
export interface Model {
  machines: { clock: WorkClock; ready: number }[]
  /** `previous` is the job before it on that machine, or NO_JOB. */
  termsOf(machine: number, job: number, previous: number): JobTerms
  resources?: Resources | null
}

/** All that a method or a planner chooses. Every time follows from it. */
export interface Decisions {
  sequences: Sequences
  /**
   * The jobs in the order in which they are given tools and setters, as far as the sequences allow; others come last.
   * Without it, the job that has been ready longest goes first.
   */
  turns?: readonly number[]
  /** [job], in place of `turns`: it counts as ready no earlier than this. A schedule's own set-up starts rebuild it. */
  formerStarts?: ArrayLike<number>
}

export const WAITS = ['release', 'pin', 'tool', 'tool-away', 'setter', 'no-pause'] as const
export type Wait = (typeof WAITS)[number]

export interface Span {
  start: number
  end: number
}

export interface BuiltOperation extends Span {
  kind: 'setup' | 'run'
  job: number
  /** The machine's working time at `start`, and how much work the operation is. */
  workStart: number
  work: number
  /** Why the machine stood idle before it, if it did. */
  waitedFor: Wait | null
  /** On a run, in a model with `resources`. */
  uses?: ResourceUse
}

export interface ResourceUse {
  /** Which copy of its tool it holds, or NO_TOOL; who does its set-up, or NO_SETTER. */
  copy: number
  setter: number
  /** Its set-up counts as a wash. */
  isWash: boolean
  /** The wash before its set-up, if any, and those that interrupt its run. */
  washes: readonly Span[]
}

export type BrokenRule = 'machine' | 'changeover' | 'pin' | 'working-time' | 'tool' | 'setter' | 'no-pause' | 'wash'

export interface Violation {
  machine: number
  job: number
  previous: number
  rule: BrokenRule
}

export interface BuiltSchedule {
  /** [machine], in running order. A set-up of no length is left out. */
  operations: BuiltOperation[][]
  /** The jobs that break a rule where they stand. They are left out, and the next job takes their place. */
  violations: Violation[]
  /** In a model with `resources`: the turns that were taken. */
  turns?: number[]
}
