import { clocksOf, pinOf, releaseOf } from '../../../scheduling/model.ts'
import type { Problem } from '../../../scheduling/problem.ts'
import { mapShared } from '../../../scheduling/shared-arrays.ts'
import { earliestStart, latestStart, runStart } from '../../../scheduling/start-rule.ts'
import type { WorkClock } from '../../../scheduling/work-clock.ts'
import { FORBIDDEN, Setups } from './setups.ts'

/** A machine as the search sees it: all its times are working time, in which set-ups and runs simply add up. */
export class Machine {
  readonly index: number
  readonly clock: WorkClock
  readonly roundTheClock: boolean
  readonly ready: number
  readonly processing: Uint32Array
  readonly setups: Setups
  readonly startClass: number
  readonly endClass: number
  /** Whether a job's cost or legality depends on more than the set-ups around it. If not, the lists by job below are empty. */
  readonly timed: boolean
  /** [job] */
  readonly earliestStart: Float64Array
  readonly latestStart: Float64Array
  readonly onTimeUntil: Float64Array
  /** The latest finish that is both on time and legal. */
  readonly safeUntil: Float64Array
  /** The least lateness that the job can have if it is late at all. */
  private readonly cliff: Float64Array
  /** Machines of one kind price a run of jobs alike, so it can move between them without being added up again. */
  kind: number
  /** See `easedLateness`. */
  steepness = Infinity
  private readonly due: Float64Array | null
  /** Those of `setups`, one step nearer: no look-up is made more often. */
  private readonly matrix: Uint32Array | null
  private readonly stride: number

  constructor(problem: Problem, index: number, setups: Setups, replans: boolean) {
    this.index = this.kind = index
    this.clock = clocksOf(problem)[index]
    this.roundTheClock = problem.calendars[index] === null
    this.ready = this.clock.workAt(problem.ready[index])
    this.processing = Uint32Array.from(problem.processing[index])
    this.setups = setups
    this.matrix = setups.matrix
    this.stride = setups.stride
    this.startClass = problem.classCount + index
    this.endClass = problem.classCount
    this.due = problem.objective === 'tardiness' ? problem.due : null
    this.timed = Boolean(this.due || problem.release || problem.pinnedStart || replans)

    const timedJobs = this.timed ? problem.jobCount : 0
    this.earliestStart = new Float64Array(timedJobs)
    this.latestStart = new Float64Array(timedJobs).fill(Infinity)
    this.onTimeUntil = new Float64Array(timedJobs).fill(Infinity)
    for (let job = 0; job < timedJobs; job++) {
      this.earliestStart[job] = earliestStart(this.clock, releaseOf(problem, index, job), pinOf(problem, job))
      this.latestStart[job] = latestStart(this.clock, pinOf(problem, job))
      if (this.due && problem.weight[job] > 0) this.onTimeUntil[job] = this.workBy(this.due[job])
    }
    this.safeUntil = this.onTimeUntil.map((onTime, job) =>
      Math.min(onTime, this.latestStart[job] + this.processing[job], this.clock.capacity),
    )
    this.cliff = this.onTimeUntil.map((onTime, job) => (onTime < Infinity ? this.lateness(job, onTime + 1) : 0))
  }

  setup(fromClass: number, toClass: number): number {
    const { matrix } = this
    return matrix !== null ? matrix[fromClass * this.stride + toClass] : this.setups.lookUp(fromClass, toClass)
  }

  /** 0 where the transition is forbidden. */
  allowedSetup(fromClass: number, toClass: number): number {
    const setup = this.setup(fromClass, toClass)
    return setup === FORBIDDEN ? 0 : setup
  }

  /** When the job's run starts after that set-up, on a timed machine that is free from then. */
  runStart(job: number, free: number, setup: number): number {
    return runStart(free, setup, this.earliestStart[job])
  }

  mayRun(job: number): boolean {
    return this.processing[job] !== FORBIDDEN
  }

  /** The most work that is complete by that time, or -1 if the machine has not opened yet. */
  workBy(time: number): number {
    return this.clock.endOf(0) > time ? -1 : this.clock.workAt(time)
  }

  /** By how much clock time a job is late, given a finish past its `onTimeUntil`. */
  lateness(job: number, finish: number): number {
    return (this.roundTheClock ? finish : this.clock.endOf(finish)) - this.due![job]
  }

  /**
   * A job that misses the end of a shift by a minute is a whole night late. Such cliffs stop a search, so it steers by
   * a lateness that rises no faster than `steepness` times the work that is overdue.
   */
  easedLateness(job: number, finish: number): number {
    const eased = this.steepness * (finish - this.onTimeUntil[job])
    return eased <= this.cliff[job] ? eased : Math.min(eased, this.lateness(job, finish))
  }
}

export function machinesOf(problem: Problem, replans: boolean): Machine[] {
  const tables = mapShared(problem.setup, (table) => new Setups(problem, table))
  const machines = tables.map((setups, index) => new Machine(problem, index, setups, replans))
  // In a replan it matters which of two like machines a job is on.
  if (!replans) for (const machine of machines) machine.kind = machines.find((other) => areAlike(machine, other))!.index
  return machines
}

function areAlike(one: Machine, other: Machine): boolean {
  return (
    one.setups === other.setups &&
    (!one.timed || one.clock === other.clock) &&
    one.processing.every((time, job) => time === other.processing[job]) &&
    one.earliestStart.every((time, job) => time === other.earliestStart[job])
  )
}
