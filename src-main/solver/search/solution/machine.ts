import { windowsOf, type JobWindows } from '../../../scheduling/job-windows.ts'
import { clocksOf } from '../../../scheduling/model.ts'
import type { Problem } from '../../../scheduling/problem.ts'
import { mapShared, sameValues } from '../../../scheduling/shared-arrays.ts'
import { runStart } from '../../../scheduling/start-rule.ts'
import type { WorkClock } from '../../../scheduling/work-clock.ts'
import { FORBIDDEN, Setups, unsigned } from './setups.ts'

interface SearchWindows extends JobWindows {
  /** [job]: the least lateness that it can have if it is late at all. */
  cliff: Float64Array
}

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
  /** Whether a job's cost or legality depends on more than the set-ups around it. */
  readonly timed: boolean
  /** [job] */
  readonly earliestStart: Float64Array
  readonly latestStart: Float64Array
  readonly onTimeUntil: Float64Array
  /** The latest finish that is both on time and legal. */
  readonly safeUntil: Float64Array
  private readonly cliff: Float64Array
  /** Machines of one kind price a run of jobs alike, so it can move between them without being added up again. */
  kind: number
  /** See `easedLateness`. */
  steepness = Infinity
  private readonly due: Float64Array | null
  /** Those of `setups`, one step nearer: no look-up is made more often. */
  private readonly matrix: Uint32Array | null
  private readonly stride: number

  constructor(problem: Problem, index: number, setups: Setups, windows: SearchWindows, replans: boolean) {
    this.index = this.kind = index
    this.clock = clocksOf(problem)[index]
    this.roundTheClock = problem.calendars[index] === null
    this.ready = this.clock.workAt(problem.ready[index])
    const runs = unsigned(problem.processing[index])
    // Not even a run of no length fits on a machine that never works.
    this.processing = this.clock.capacity > 0 ? runs : runs.map((run) => run || FORBIDDEN)
    this.setups = setups
    this.matrix = setups.matrix
    this.stride = setups.stride
    this.startClass = problem.classCount + index
    this.endClass = problem.classCount
    this.due = problem.objective === 'tardiness' ? problem.due : null
    this.timed = Boolean(this.due || problem.release || problem.pinnedStart || replans)

    this.earliestStart = windows.earliest
    this.latestStart = windows.latest
    this.onTimeUntil = windows.onTimeUntil
    this.safeUntil = new Float64Array(this.timed ? problem.jobCount : 0)
    for (let job = 0; job < this.safeUntil.length; job++)
      this.safeUntil[job] = Math.min(
        this.onTimeUntil[job],
        this.latestStart[job] + this.processing[job],
        this.clock.capacity,
      )
    this.cliff = windows.cliff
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
  const windows = searchWindowsOf(problem)
  const machines = tables.map((setups, index) => new Machine(problem, index, setups, windows[index], replans))
  // In a replan it matters which of two like machines a job is on.
  if (!replans) for (const machine of machines) machine.kind = machines.find((other) => areAlike(machine, other))!.index
  return machines
}

/** To the search, a job whose lateness weighs nothing is never late. */
function searchWindowsOf(problem: Problem): SearchWindows[] {
  const all = windowsOf(problem)
  return mapShared(all, (windows) => {
    const clock = clocksOf(problem)[all.indexOf(windows)]
    const onTimeUntil = windows.onTimeUntil.map((work, job) => (problem.weight[job] > 0 ? work : Infinity))
    const cliff = onTimeUntil.map((work, job) => (work < Infinity ? clock.endOf(work + 1) - problem.due![job] : 0))
    return { ...windows, onTimeUntil, cliff }
  })
}

function areAlike(one: Machine, other: Machine): boolean {
  return (
    one.setups === other.setups &&
    (!one.timed || one.clock === other.clock) &&
    sameValues(one.processing, other.processing) &&
    sameValues(one.earliestStart, other.earliestStart)
  )
}
