import { NOT_PINNED, type MatrixProblem, type Score, type Solution } from '../../../scheduling/problem.ts'
import { solutionOf } from '../../../scheduling/score.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import { sameOnEveryMachine } from '../../../scheduling/shared-arrays.ts'
import type { Decoder } from '../decoder.ts'
import { largest } from '../largest.ts'
import { PlainMv } from './plain-mv.ts'

const INT32_MAX = 2 ** 31 - 1

/** Whether times simply add up on every machine, under one set-up matrix, and fit in 32-bit arithmetic. */
export function isPlain(problem: MatrixProblem): boolean {
  const { jobCount, processing, setup, firstSetup } = problem
  const unconstrained =
    (problem.objective === 'makespan' || !problem.due) &&
    problem.calendars.every((calendar) => !calendar) &&
    !problem.release?.some((times) => largest(times) > 0) &&
    !problem.pinnedStart?.some((start) => start !== NOT_PINNED) &&
    sameOnEveryMachine(setup) &&
    [...new Set([...processing, setup[0], ...firstSetup])].every((times) => !times.includes(BARRED))
  if (!unconstrained) return false

  const longestSetup = Math.max(largest(setup[0]), ...firstSetup.map(largest))
  const longestRun = Math.max(...processing.map(largest))
  return (
    largest(problem.ready) + jobCount * (longestRun + longestSetup) < INT32_MAX &&
    (longestSetup + 1) * 2 * jobCount < INT32_MAX
  )
}

/** The decoder for the paper's own case. It gives what `GeneralDecoder` gives, many times faster. */
export class PlainDecoder implements Decoder {
  private readonly problem: MatrixProblem
  private readonly mv: PlainMv | null
  /** The set-up matrix, then one more row per machine with its first-job set-ups. */
  private readonly setups: Int32Array
  /** [job * machineCount + machine] */
  private readonly runs: Int32Array
  /** [machine * jobCount + place] */
  private readonly jobsOn: Int32Array
  private readonly countOn: Int32Array
  private readonly end: Int32Array
  /** [machine]: its end without the set-ups, which is the part that MV cannot change. */
  private readonly bareEnd: Int32Array
  private readonly lastRow: Int32Array
  private readonly score: Score = { unplaced: 0, weightedTardiness: 0, makespan: 0, setupTime: 0 }

  constructor(problem: MatrixProblem, withMv: boolean) {
    const { jobCount, machineCount, classCount } = problem
    this.problem = problem
    this.mv = withMv ? new PlainMv(problem) : null
    this.setups = new Int32Array((classCount + machineCount) * classCount)
    this.setups.set(problem.setup[0])
    this.runs = new Int32Array(jobCount * machineCount)
    for (let machine = 0; machine < machineCount; machine++) {
      this.setups.set(problem.firstSetup[machine], (classCount + machine) * classCount)
      problem.processing[machine].forEach((run, job) => (this.runs[job * machineCount + machine] = run))
    }
    this.jobsOn = new Int32Array(machineCount * jobCount)
    this.countOn = new Int32Array(machineCount)
    this.end = new Int32Array(machineCount)
    this.bareEnd = new Int32Array(machineCount)
    this.lastRow = new Int32Array(machineCount)
  }

  value(list: Int32Array): Score {
    this.assign(list)
    const makespan = this.mv ? this.makespanAfter(this.mv) : this.assignedMakespan()
    this.score.makespan = Math.max(makespan, this.problem.makespanFloor)
    return this.score
  }

  schedule(list: Int32Array): Solution {
    this.assign(list)
    const sequences = Array.from(this.countOn, (count, machine) => {
      const first = machine * this.problem.jobCount
      const assigned = [...this.jobsOn.subarray(first, first + count)]
      if (!this.mv) return assigned
      this.mv.load(machine, this.jobsOn, first, count)
      return this.mv.bestSequence(this.end[machine] - this.bareEnd[machine]) ?? assigned
    })
    return solutionOf(this.problem, sequences)
  }

  private assign(list: Int32Array): void {
    const { setups, runs, jobsOn, countOn, end, bareEnd, lastRow } = this
    const { jobCount, machineCount, classCount, jobClass, ready } = this.problem
    for (let machine = 0; machine < machineCount; machine++) {
      end[machine] = bareEnd[machine] = ready[machine]
      lastRow[machine] = (classCount + machine) * classCount
      countOn[machine] = 0
    }
    for (let place = 0; place < jobCount; place++) {
      const job = list[place]
      const column = jobClass[job]
      const firstRun = job * machineCount
      let earliest = INT32_MAX
      let chosen = 0
      for (let machine = 0; machine < machineCount; machine++) {
        const gain = (end[machine] + setups[lastRow[machine] + column] + runs[firstRun + machine] - earliest) | 0
        // A mask in place of a branch: which machine wins cannot be predicted, and a wrong guess costs more.
        const whenEarlier = gain >> 31
        earliest = (earliest + (gain & whenEarlier)) | 0
        chosen ^= (chosen ^ machine) & whenEarlier
      }
      end[chosen] = earliest
      bareEnd[chosen] += runs[firstRun + chosen]
      lastRow[chosen] = column * classCount
      jobsOn[chosen * jobCount + countOn[chosen]++] = job
    }
  }

  private assignedMakespan(): number {
    let makespan = 0
    for (let machine = 0; machine < this.end.length; machine++)
      if (this.countOn[machine] > 0) makespan = Math.max(makespan, this.end[machine])
    return makespan
  }

  /**
   * Only the last machine to end counts. So the likeliest goes first, and MV leaves each of the others as soon as it
   * ends no later than one already done.
   */
  private makespanAfter(mv: PlainMv): number {
    const { countOn, end, bareEnd } = this
    let makespan = 0
    for (;;) {
      let next = -1
      for (let machine = 0; machine < end.length; machine++)
        if (countOn[machine] > 0 && end[machine] > makespan && (next < 0 || bareEnd[machine] > bareEnd[next]))
          next = machine
      if (next < 0) return makespan

      mv.load(next, this.jobsOn, next * this.problem.jobCount, countOn[next])
      end[next] = bareEnd[next] + mv.leastSetup(end[next] - bareEnd[next], makespan - bareEnd[next])
      makespan = Math.max(makespan, end[next])
    }
  }
}
