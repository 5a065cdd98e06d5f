import { NO_JOB } from '../../../../scheduling/problem.ts'
import type { Candidate } from '../solution/candidate.ts'
import { Figures, type Cost } from '../solution/figures.ts'
import type { MachineTimer } from './machine-timer.ts'

/** What a candidate is likely to cost, before it is timed and while it is. Most are given up on the strength of it. */
export class Forecast {
  costOf: Cost = () => 0
  /** A timing is given up when the forecast passes this. */
  limit = Infinity
  private readonly candidate: Candidate
  private readonly machines: MachineTimer[]
  private readonly figures: Figures
  /** [job]: the working time at which it should end, if it is on a changed machine and `expectedIn` the present estimate. */
  private readonly expected: Float64Array
  private readonly expectedIn: Float64Array
  private estimates = 0
  /** [machine]: how much later than expected its last timed job ended. */
  private readonly delays: Float64Array
  /** [job]: its share of its order's weight. */
  private readonly weights: Float64Array

  constructor(candidate: Candidate, machines: MachineTimer[]) {
    const { jobCount, machineCount, weight, side } = candidate.solution.problem
    const orderOf = side!.orderOf
    const lotCounts = new Int32Array(jobCount)
    for (const order of orderOf ?? []) lotCounts[order]++
    this.candidate = candidate
    this.machines = machines
    this.figures = new Figures(machineCount)
    this.expected = new Float64Array(jobCount)
    this.expectedIn = new Float64Array(jobCount)
    this.delays = new Float64Array(machineCount)
    this.weights = orderOf ? weight.map((whole, job) => whole / lotCounts[orderOf[job]]) : weight
  }

  /**
   * A hopeful cost, from the changed machines alone. A job with a new predecessor waits for nothing. Any other waits
   * as long as before, but less if it is delayed. Infinity if even so a job breaks a rule.
   */
  estimate(): number {
    const { candidate, expected, expectedIn } = this
    const { solution, links, figures, times } = candidate
    const { machineOf, positionOf } = solution
    const { workEnd, wait } = solution.times
    const estimate = ++this.estimates
    candidate.beginTiming(0)
    for (let index = 0; index < candidate.changeCount; index++) {
      const { machine, jobs, size, unchanged } = candidate.changed[index]
      const timer = this.machines[machine]
      const { processing, earliest, latest } = timer
      const old = solution.sequences[machine].jobs
      let previous = unchanged > 0 ? jobs[unchanged - 1] : NO_JOB
      let work = previous === NO_JOB ? timer.readyWork : workEnd[previous]
      for (let at = unchanged; at < size; previous = jobs[at++]) {
        const job = jobs[at]
        const run = processing[job]
        let start = work + links.lookUp(machine, previous, job)
        if (wait[job] > 0 && machineOf[job] === machine && positionOf[job] > 0 && old[positionOf[job] - 1] === previous)
          start = Math.max(start, Math.min(workEnd[job] - run, start + wait[job]))
        if (start < earliest[job]) start = earliest[job]
        if (start > latest[job]) return Infinity
        work = start + run
        expected[job] = work
        expectedIn[job] = estimate
        if (candidate.due === null) continue
        times.completion[job] = timer.endOf(work)
        candidate.markTimed(job)
      }
      figures.workEnds[machine] = work
      figures.ends[machine] = size > 0 ? timer.endOf(work) : 0
      if (figures.ends[machine] === Infinity) return Infinity
    }
    candidate.endTiming()
    return this.costOf(figures)
  }

  /** Before a timing that follows an estimate. */
  begin(): void {
    this.figures.take(this.candidate.figures)
    for (let machine = 0; machine < this.delays.length; machine++) this.delays[machine] = 0
  }

  /** Corrects it by the jobs that have been timed from that one on. False if it has passed the limit. */
  update(from: number): boolean {
    const { candidate, figures, delays } = this
    const { timed, timedCount, times, due, solution } = candidate
    for (let at = from; at < timedCount; at++) {
      const job = timed[at]
      const machine = times.machine[job]
      const timer = this.machines[machine]
      const expected = this.expectedIn[job] === this.estimates ? this.expected[job] : solution.times.workEnd[job]
      const delay = times.workEnd[job] - expected
      if (due !== null && delay !== 0) {
        const more = Math.max(0, times.completion[job] - due[job]) - Math.max(0, timer.endOf(expected) - due[job])
        figures.weightedTardiness += this.weights[job] * more
      }
      if (delay === delays[machine]) continue
      figures.workEnds[machine] += delay - delays[machine]
      figures.ends[machine] = timer.endOf(figures.workEnds[machine])
      delays[machine] = delay
    }
    let makespan = solution.problem.makespanFloor
    for (let machine = 0; machine < delays.length; machine++) makespan = Math.max(makespan, figures.ends[machine])
    figures.makespan = makespan
    return !(this.costOf(figures) > this.limit)
  }
}
