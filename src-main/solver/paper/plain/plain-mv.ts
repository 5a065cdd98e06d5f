import type { MatrixProblem } from '../../../scheduling/problem.ts'

/** Its table grows with the square of the jobs. */
export const MOST_JOBS_FOR_PLAIN_MV = 2000

/** MV for one machine of a plain problem, where the shortest sequence is the one with the least set-up time. */
export class PlainMv {
  private readonly problem: MatrixProblem
  private firstSetup: Int32Array
  /** A key is a set-up above a job number, so the least key is the nearest job and a tie goes to the lowest. */
  private readonly jobBits: number
  /** [from << jobBits | to] */
  private readonly keys: Int32Array
  private readonly jobs: Int32Array
  private count = 0
  private readonly placeOf: Int32Array
  /** The machine's jobs: those still to visit in front, the visited ones behind them, last visited first. */
  private readonly pending: Int32Array

  constructor(problem: MatrixProblem) {
    const { jobCount, jobClass, classCount } = problem
    this.problem = problem
    this.firstSetup = problem.firstSetup[0]
    this.jobBits = 32 - Math.clz32(jobCount)
    this.keys = new Int32Array(jobCount << this.jobBits)
    for (let from = 0; from < jobCount; from++)
      for (let to = 0; to < jobCount; to++) {
        const setup = problem.setup[0][jobClass[from] * classCount + jobClass[to]]
        this.keys[(from << this.jobBits) | to] = (setup << this.jobBits) | to
      }
    this.jobs = new Int32Array(jobCount)
    this.placeOf = new Int32Array(jobCount)
    this.pending = new Int32Array(jobCount)
  }

  load(machine: number, source: Int32Array, first: number, count: number): void {
    this.firstSetup = this.problem.firstSetup[machine]
    this.count = count
    for (let place = 0; place < count; place++) {
      const job = source[first + place]
      this.jobs[place] = this.pending[place] = job
      this.placeOf[job] = place
    }
  }

  /** The least set-up time from any start, or that of the assigned sequence; or the first that is `goodEnough`. */
  leastSetup(assigned: number, goodEnough: number): number {
    let least = assigned
    for (let place = 0; place < this.count && least > goodEnough; place++)
      least = Math.min(least, this.walk(this.jobs[place], least))
    return least
  }

  /** The first of the shortest sequences, or null if none beats the assigned one. */
  bestSequence(assigned: number): number[] | null {
    let least = assigned
    let best = null
    for (let place = 0; place < this.count; place++) {
      const total = this.walk(this.jobs[place], least)
      if (total >= least) continue
      least = total
      best = [...this.pending.subarray(0, this.count)].reverse()
    }
    return best
  }

  /** The set-up time of always going on to the nearest job. Gives up on reaching `limit`. */
  private walk(start: number, limit: number): number {
    const { keys, pending, placeOf, jobBits } = this
    const jobMask = (1 << jobBits) - 1
    let job = start
    let total = this.firstSetup[this.problem.jobClass[job]]
    for (let left = this.count - 1; left > 0 && total < limit; left--) {
      const moved = pending[left]
      pending[placeOf[job]] = moved
      placeOf[moved] = placeOf[job]
      pending[left] = job
      placeOf[job] = left

      const row = job << jobBits
      let nearest = keys[row | pending[0]]
      for (let place = 1; place < left; place++) {
        const gain = (keys[row | pending[place]] - nearest) | 0
        nearest = (nearest + (gain & (gain >> 31))) | 0
      }
      job = nearest & jobMask
      total += nearest >> jobBits
    }
    return total
  }
}
