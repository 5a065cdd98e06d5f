import { NO_JOB } from '../../../../scheduling/problem.ts'
import { BARRED } from '../../../../scheduling/setup-table.ts'
import { NOWHERE } from '../../solution/baseline.ts'
import { Links } from '../timing/links.ts'
import { Timetable } from '../timing/timetable.ts'
import { Figures } from './figures.ts'
import { JobList } from './job-list.ts'
import type { TimedSolution } from './timed-solution.ts'

/** The solution as a move would leave it. It holds only what differs: some sequences, and the jobs timed anew. */
export class Candidate {
  readonly solution: TimedSolution
  readonly links: Links
  /** [machine]: the solution's own list, unless it is among the first `changeCount` of `changed`. */
  readonly sequences: JobList[]
  readonly changed: JobList[] = []
  changeCount = 0
  /** The job that gives up its place to an unplaced one, or NO_JOB. */
  dropped = NO_JOB
  readonly figures: Figures
  /** Of the first `timedCount` jobs of `timed`, whose turns begin at `firstTurn`. */
  readonly times: Timetable
  readonly timed: Int32Array
  timedCount = 0
  firstTurn = 0
  /** Jobs timed or estimated so far: the measure of the search's work. */
  effort = 0
  /** [job]: null unless lateness is the objective. */
  readonly due: Float64Array | null
  /** [job]: the next lot of its order, in a ring; null if no order is in lots. */
  private readonly nextLot: Int32Array | null
  /** [job]: the `timing` in which it was last timed, and in which its order's lateness was last counted. */
  private readonly timedIn: Float64Array
  private readonly countedIn: Float64Array
  private timing = 0

  constructor(solution: TimedSolution) {
    const { problem } = solution
    const { jobCount } = problem
    this.solution = solution
    this.links = new Links(problem)
    this.sequences = [...solution.sequences]
    this.figures = new Figures(problem.machineCount)
    this.times = new Timetable(jobCount)
    this.timed = new Int32Array(jobCount)
    this.timedIn = new Float64Array(jobCount)
    this.countedIn = new Float64Array(jobCount)
    this.due = problem.objective === 'tardiness' ? problem.due : null
    this.nextLot = problem.side!.orderOf && ringsOf(problem.side!.orderOf)
  }

  /** Makes it the same as the solution. */
  reset(): void {
    for (let index = 0; index < this.changeCount; index++) {
      const { machine } = this.changed[index]
      this.sequences[machine] = this.solution.sequences[machine]
    }
    this.changeCount = 0
    this.dropped = NO_JOB
  }

  /** An empty list to fill in place of the machine's. */
  rewrite(machine: number): JobList {
    if (this.changeCount === this.changed.length) this.changed.push(new JobList(machine, this.timed.length))
    const list = this.changed[this.changeCount++]
    list.machine = machine
    list.size = 0
    return (this.sequences[machine] = list)
  }

  /** Adds up what needs no timing. False if a job may not run on its machine or follow the one before it. */
  addUp(): boolean {
    const { solution, figures, links } = this
    figures.take(solution.figures)
    for (let index = 0; index < this.changeCount; index++) {
      const list = this.changed[index]
      const { machine, jobs, size } = list
      const old = solution.sequences[machine]
      const processing = solution.problem.processing[machine]
      let setupTime = 0
      this.effort += size >> 2
      for (let at = 0, previous = NO_JOB; at < size; previous = jobs[at++]) {
        if (processing[jobs[at]] === BARRED) return false
        const setup = links.lookUp(machine, previous, jobs[at])
        if (setup < 0) return false
        setupTime += setup
      }
      let unchanged = 0
      while (unchanged < size && unchanged < old.size && jobs[unchanged] === old.jobs[unchanged]) unchanged++
      list.unchanged = unchanged
      list.setupTime = setupTime
      list.stayed = solution.previous === null ? 0 : solution.previous.stayedOn(machine, jobs, size)
      figures.unplaced -= size - old.size
      figures.setupTime += setupTime - old.setupTime
      figures.moved -= list.stayed - old.stayed
    }
    return true
  }

  /** Forgets the times. The jobs before that turn keep theirs. */
  beginTiming(firstTurn: number): void {
    this.timing++
    this.timedCount = 0
    this.firstTurn = firstTurn
    // Going through the earlier turns and the machines is cheap, but in a large shop it adds up.
    this.effort += (firstTurn + this.sequences.length) >> 3
  }

  markTimed(job: number): void {
    this.timed[this.timedCount++] = job
    this.timedIn[job] = this.timing
    this.effort++
  }

  /** Completes the figures, of which the machines' ends are set already. */
  endTiming(): void {
    const { figures, solution, timed } = this
    let makespan = solution.problem.makespanFloor
    for (let machine = 0; machine < figures.ends.length; machine++)
      if (figures.ends[machine] > makespan) makespan = figures.ends[machine]
    figures.makespan = makespan
    if (this.due === null) return
    let change = this.dropped === NO_JOB ? 0 : this.latenessChange(this.dropped, this.due)
    for (let at = 0; at < this.timedCount; at++) change += this.latenessChange(timed[at], this.due)
    const total = solution.figures.weightedTardiness + change
    // Weights with fractions leave crumbs.
    figures.weightedTardiness = total < 1e-6 ? 0 : total
  }

  /** Makes it the solution. It must have been timed exactly. */
  commit(): void {
    const { solution, timed } = this
    if (this.dropped !== NO_JOB) solution.machineOf[this.dropped] = NOWHERE
    for (let index = 0; index < this.changeCount; index++) {
      const list = this.changed[index]
      const { machine, jobs, size } = list
      this.changed[index] = solution.sequences[machine]
      solution.sequences[machine] = list
      for (let at = list.unchanged; at < size; at++) {
        solution.machineOf[jobs[at]] = machine
        solution.positionOf[jobs[at]] = at
      }
    }
    for (let at = 0; at < this.timedCount; at++) {
      solution.times.take(this.times, timed[at])
      solution.turns[this.firstTurn + at] = timed[at]
      solution.turnOf[timed[at]] = this.firstTurn + at
    }
    solution.figures.take(this.figures)
    this.reset()
  }

  /** Of the job's order, or 0 if that has been counted. */
  private latenessChange(job: number, due: Float64Array): number {
    const { solution, times, nextLot, timing } = this
    if (this.countedIn[job] === timing) return 0
    let before = 0
    let after = 0
    let lot = job
    do {
      this.countedIn[lot] = timing
      const lateBy = solution.machineOf[lot] === NOWHERE ? 0 : solution.times.completion[lot] - due[lot]
      const willBe = this.timedIn[lot] === timing ? times.completion[lot] - due[lot] : lot === this.dropped ? 0 : lateBy
      if (lateBy > before) before = lateBy
      if (willBe > after) after = willBe
      if (nextLot !== null) lot = nextLot[lot]
    } while (lot !== job)
    return solution.problem.weight[job] * (after - before)
  }
}

function ringsOf(orderOf: Int32Array): Int32Array {
  const next = Int32Array.from(orderOf.keys())
  for (const [job, first] of orderOf.entries()) if (job !== first) [next[job], next[first]] = [next[first], job]
  return next
}
