import { rulesOf, type MachineRules } from '../../../scheduling/machine-rules.ts'
import { hasMatrices } from '../../../scheduling/matrices.ts'
import { clocksOf } from '../../../scheduling/model.ts'
import { NO_JOB, type MatrixProblem, type Problem } from '../../../scheduling/problem.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import { mapShared } from '../../../scheduling/shared-arrays.ts'
import { largest } from '../largest.ts'
import { batchesOf, type Batch } from './batches.ts'
import { PackedClock } from './packed-clock.ts'

/** No time may be further from 0, so that the sum of any three fits in 32 bits. It is 17 years in seconds. */
const LONGEST_TIME = 2 ** 29 - 1
/** Each takes some 16 MB in a thread. */
const MOST_KEYS = 2 ** 22
const MOST_PACKED_JOBS = 2 ** 17

/** A job on one machine. The fields of one object are read much faster than as many arrays. */
export interface PackedJob {
  /** The start of its run, in working time. */
  earliest: number
  run: number
  /** As in `JobWindows`. */
  onTimeUntil: number
  due: number
  weight: number
  /** Where the keys of the jobs after it begin. */
  row: number
  batch: Batch
  /** The next higher job that MV has in that batch. */
  next: number
}

export interface PackedMachine {
  jobs: PackedJob[]
  clock: PackedClock
  /** The last working time at which a job can end. */
  limit: number
  /** Where the keys of its first job begin. */
  firstRow: number
}

/**
 * Independent machines in 32-bit numbers. With those a choice can be made by a mask in place of a branch, which is
 * much faster where the choice cannot be predicted. In code that uses them, `| 0` tells the compiler their size.
 */
export class PackedShop {
  readonly problem: MatrixProblem
  readonly rules: MachineRules[]
  readonly machines: PackedMachine[]
  /** [row + job]: the set-up, above the job's number. So the least key is the nearest job, and the lowest of equals. */
  readonly keys: Int32Array
  readonly jobBits: number
  /** In place of a set-up that is forbidden. Every other is shorter. */
  readonly barred: number

  /** Null if its times or its tables are too large. */
  static of(problem: Problem): PackedShop | null {
    if (!hasMatrices(problem)) return null
    const { jobCount, machineCount, classCount, setup, firstSetup, processing, due } = problem
    const pinCount = problem.pinnedStart?.filter((start) => start >= 0).length ?? 0
    const keyCount = (new Set(setup).size * classCount + machineCount) * jobCount
    if (keyCount > MOST_KEYS || (machineCount + pinCount) * jobCount > MOST_PACKED_JOBS) return null
    const longestSetup = Math.max(0, ...mapShared([...setup, ...firstSetup], largest))
    if (longestSetup >= barredKey(jobCount) || due?.some((time) => time < -LONGEST_TIME)) return null

    const rules = rulesOf(problem)
    const starts = rules.map((each) => largest(problem.weight.map((_, job) => each.earliestStart(job))))
    const horizon = Math.max(0, ...starts) + jobCount * (longestSetup + Math.max(0, ...mapShared(processing, largest)))
    const isInRange = ({ clock }: MachineRules): boolean =>
      clock.capacity === 0 || clock.endOf(Math.min(clock.capacity, horizon)) <= LONGEST_TIME
    return horizon <= LONGEST_TIME && rules.every(isInRange) ? new PackedShop(problem, rules, horizon) : null
  }

  private constructor(problem: MatrixProblem, rules: MachineRules[], horizon: number) {
    const { jobCount, machineCount, classCount, jobClass, setup, firstSetup, due, weight } = problem
    this.problem = problem
    this.rules = rules
    this.jobBits = bitsFor(jobCount)
    this.barred = barredKey(jobCount)

    const tables = [...new Set(setup)]
    this.keys = new Int32Array((tables.length * classCount + machineCount) * jobCount)
    let cell = 0
    for (const table of [...tables, ...firstSetup])
      for (let row = 0; row < table.length; row += classCount)
        for (let job = 0; job < jobCount; job++) {
          const time = table[row + jobClass[job]]
          this.keys[cell++] = ((time === BARRED ? this.barred : time) << this.jobBits) | job
        }

    const clocks = mapShared(clocksOf(problem), (clock) => new PackedClock(clock, Math.min(clock.capacity, horizon)))
    const batches = mapShared(setup, (table) => batchesOf(problem, table))
    const rowsBefore = setup.map((table) => tables.indexOf(table) * classCount)
    this.machines = rules.map((own, machine) => ({
      jobs: Array.from(jobClass, (from, job) => ({
        earliest: own.earliestStart(job) | 0,
        run: own.processing[job],
        onTimeUntil: Math.min(own.onTimeUntil[job], LONGEST_TIME) | 0,
        due: Math.min(due?.[job] ?? Infinity, LONGEST_TIME) | 0,
        weight: weight[job],
        row: (rowsBefore[machine] + from) * jobCount,
        batch: batches[machine][job],
        next: NO_JOB,
      })),
      clock: clocks[machine],
      limit: Math.min(own.clock.capacity, horizon) | 0,
      firstRow: (tables.length * classCount + machine) * jobCount,
    }))
  }
}

/** Where the keys after that job, or NO_JOB, begin. */
export function rowAfter({ jobs, firstRow }: PackedMachine, job: number): number {
  return job === NO_JOB ? firstRow : jobs[job].row
}

/** `Math.min` with no branch. */
export function lesser(one: number, other: number): number {
  const gap = (one - other) | 0
  return (other + (gap & (gap >> 31))) | 0
}

const bitsFor = (jobCount: number): number => 32 - Math.clz32(jobCount)
const barredKey = (jobCount: number): number => 2 ** (31 - bitsFor(jobCount)) - 1
