import type { MachineRules } from '../../../scheduling/machine-rules.ts'
import { NO_JOB, type Problem } from '../../../scheduling/problem.ts'
import { isMatrix, setupIn, type SetupTable } from '../../../scheduling/setup-table.ts'
import { Mv, type Segment } from './mv.ts'

/** As a mask, it turns BARRED into the longest set-up there is and leaves the others as they are. */
const INT32_MAX = 2 ** 31 - 1

/** MV for any problem. It always tries every start. */
export class GeneralMv extends Mv {
  private readonly assigned: Int32Array
  /** The same jobs by number, so that the first of equally near jobs is the lowest. */
  private readonly sorted: Int32Array
  private readonly pending: Int32Array
  private readonly tour: Int32Array
  /** Where there is no matrix, this stands in for one of its rows. */
  private readonly row: Int32Array

  constructor(problem: Problem, rules: MachineRules[]) {
    super(problem, rules)
    this.assigned = new Int32Array(problem.jobCount)
    this.sorted = new Int32Array(problem.jobCount)
    this.pending = new Int32Array(problem.jobCount)
    this.tour = new Int32Array(problem.jobCount)
    this.row = new Int32Array(problem.classCount)
  }

  /** Fills `row` with the set-ups from the job to the first `count` pending ones, and gives its offset. */
  private lookUpRow(table: SetupTable, job: number, count: number): number {
    const { jobClass, classCount } = this.problem
    for (let place = 0; place < count; place++) {
      const to = jobClass[this.pending[place]]
      this.row[to] = setupIn(table, classCount, jobClass[job], to)
    }
    return 0
  }

  protected reorder(jobs: Int32Array, { machine, first, count, opener, closer }: Segment): void {
    const { assigned, sorted, pending, tour } = this
    const { jobClass, classCount } = this.problem
    const rules = this.rules[machine]
    const table = this.problem.setup[machine]
    const setups = isMatrix(table) ? table : this.row
    const openedAt = this.openedAt(machine, opener)

    let bestEnd = openedAt
    let bestTardiness = 0
    for (let place = 0; place < count; place++) {
      const job = (assigned[place] = jobs[first + place])
      bestEnd = rules.endAfter(place === 0 ? opener : assigned[place - 1], bestEnd, job)
      bestTardiness += rules.tardiness(job, bestEnd)
      let slot = place
      for (; slot > 0 && sorted[slot - 1] > job; slot--) sorted[slot] = sorted[slot - 1]
      sorted[slot] = job
    }

    starts: for (let start = 0; start < count; start++) {
      let job = assigned[start]
      let taken = 0
      for (let place = 0; place < count; place++) if ((pending[place] = sorted[place]) === job) taken = place
      let work = rules.endAfter(opener, openedAt, job)
      let tardiness = 0
      for (let left = count - 1; ; left--) {
        if (work === Infinity) continue starts
        tardiness += rules.tardiness(job, work)
        if (tardiness > bestTardiness || (tardiness === bestTardiness && work >= bestEnd)) continue starts
        tour[count - 1 - left] = job
        if (left === 0) break

        const row = setups === table ? jobClass[job] * classCount : this.lookUpRow(table, job, left + 1)
        // One pass closes the gap that the last job left and finds the nearest, with masks in place of branches.
        const gap = taken
        let least = INT32_MAX
        taken = 0
        for (let place = 0; place < left; place++) {
          const candidate = (pending[place] = pending[place + ((gap - 1 - place) >>> 31)])
          const gain = ((setups[row + jobClass[candidate]] & INT32_MAX) - least) | 0
          const whenNearer = gain >> 31
          least = (least + (gain & whenNearer)) | 0
          taken ^= (taken ^ place) & whenNearer
        }
        work = rules.endAfter(job, work, pending[taken])
        job = pending[taken]
      }
      if (closer !== NO_JOB && rules.endAfter(job, work, closer) === Infinity) continue
      bestTardiness = tardiness
      bestEnd = work
      for (let place = 0; place < count; place++) jobs[first + place] = tour[place]
    }
  }
}
