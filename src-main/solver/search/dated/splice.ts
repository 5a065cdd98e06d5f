import type { Home } from '../home.ts'
import type { Lane } from '../lane.ts'
import type { Layout } from '../layout.ts'
import { FORBIDDEN } from '../machine.ts'
import type { Prices } from '../prices.ts'

/** Other jobs in the place of those between two cuts of a lane. It is timed only as far as its delay matters. */
export class Splice {
  private lane: Lane
  private from = 0
  private to = 0
  private count = 0
  private readonly jobs: Int32Array
  private readonly jobClass: Int32Array
  private readonly weight: Float64Array
  private readonly prices: Prices
  private readonly home: Home | null
  /** Whether there are releases or pins. Without them a delay passes down a lane unchanged. */
  private readonly mayWait: boolean

  constructor({ lanes, problem, home }: Layout, prices: Prices) {
    this.lane = lanes[0]
    this.jobs = new Int32Array(problem.jobCount)
    this.jobClass = problem.jobClass
    this.weight = problem.weight
    this.prices = prices
    this.home = home
    this.mayWait = Boolean(problem.release || problem.pinnedStart)
    for (const lane of lanes) lane.keepSlack()
  }

  begin(lane: Lane, from: number, to: number): void {
    this.lane = lane
    this.from = from
    this.to = to
    this.count = 0
  }

  /** Adds the source's jobs between two cuts. False if the machine may not run one of them. */
  add(source: Lane, from: number, to: number): boolean {
    const { processing } = this.lane.machine
    for (let position = from + 1; position <= to; position++) {
      const job = source.jobs[position]
      if (processing[job] === FORBIDDEN) return false
      this.jobs[this.count++] = job
    }
    return true
  }

  /** The change in cost. It may be Infinity if it is above `ceiling`, and it is if a rule would be broken. */
  cost(ceiling: number): number {
    const { lane, from, to, jobs, jobClass, weight, prices, mayWait } = this
    const { machine, classes, tardinessSum, size } = lane
    let finish = lane.finish[from]
    let last = classes[from]
    let setups = lane.setupSum[from] - lane.setupSum[to]
    let runs = lane.runSum[from] - lane.runSum[to]
    let tardiness = tardinessSum[from] - tardinessSum[to]
    for (let index = 0; index < this.count; index++) {
      const job = jobs[index]
      const setup = machine.setup(last, jobClass[job])
      if (setup === FORBIDDEN) return Infinity
      finish += setup
      if (mayWait) {
        if (finish < machine.earliestStart[job]) finish = machine.earliestStart[job]
        if (finish > machine.latestStart[job]) return Infinity
      }
      finish += machine.processing[job]
      setups += setup
      runs += machine.processing[job]
      last = jobClass[job]
      if (finish > machine.onTimeUntil[job]) tardiness += weight[job] * machine.easedLateness(job, finish)
    }
    const rejoining = machine.setup(last, classes[to + 1])
    if (rejoining === FORBIDDEN || finish > machine.clock.capacity) return Infinity
    const longer = rejoining - lane.setupAt(to)
    const delay = finish + longer - lane.finish[to]
    let change = prices.ofChange(lane, setups + longer, runs, this.endAfter(delay)) + prices.tardiness * tardiness
    if (this.home) change += prices.upheaval * this.addedUpheaval(this.home)
    if (to === size) return change
    return change + prices.tardiness * this.knockOn(delay, (ceiling - change) / prices.tardiness)
  }

  /** When the lane ends if what follows the splice can begin so much later. It is exact only past the deadline. */
  private endAfter(delay: number): number {
    const { lane, to } = this
    const { machine, jobs, finish, size } = lane
    if (to === size) return this.from + this.count === 0 ? -1 : finish[size] + delay
    if (!this.mayWait) return finish[size] + delay
    if (delay >= 0) return finish[size] + Math.max(0, delay - lane.idleBetween(to, size))
    if (finish[size] <= this.prices.deadlines[machine.index]) return finish[size]
    for (let position = to + 1; position <= size && delay < 0; position++) {
      const job = jobs[position]
      delay = Math.max(delay, machine.earliestStart[job] + machine.processing[job] - finish[position])
    }
    return finish[size] + delay
  }

  private addedUpheaval(home: Home): number {
    const { lane, from, to, jobs } = this
    const { index } = lane.machine
    let upheaval = lane.upheavalSum[from]
    let last = lane.jobs[from]
    for (let place = 0; place < this.count; last = jobs[place++]) upheaval += home.upheaval(jobs[place], index, last)
    if (to === lane.size) return upheaval - lane.upheavalSum[to]
    return upheaval + home.upheaval(lane.jobs[to + 1], index, last) - lane.upheavalSum[to + 1]
  }

  /** What it adds to the tardiness of the jobs after the splice that they can begin so much later, or earlier. */
  private knockOn(delay: number, most: number): number {
    const { lane, weight, mayWait } = this
    const { machine, jobs, finish, tardinessSum, leastSlack, size } = lane
    if (most < (delay < 0 ? tardinessSum[this.to] - tardinessSum[size] : 0)) return Infinity
    // A job with this much slack is on time both before and after.
    const needed = delay > 0 ? delay : 0
    let added = 0
    for (let position = this.to + 1; leastSlack[position] < needed; position++) {
      const job = jobs[position]
      if (mayWait) {
        const held = machine.earliestStart[job] + machine.processing[job] - finish[position]
        delay = Math.max(held, delay - lane.idleBetween(position - 1, position))
        if (delay === 0) break
      }
      if (finish[position] + needed <= machine.safeUntil[job]) continue
      const end = finish[position] + delay
      if (end > machine.clock.capacity || end - machine.processing[job] > machine.latestStart[job]) return Infinity
      if (end > machine.onTimeUntil[job]) added += weight[job] * machine.easedLateness(job, end)
      added -= tardinessSum[position] - tardinessSum[position - 1]
      if (delay > 0 && added > most) return Infinity
    }
    return added
  }

  apply(): void {
    const { lane } = this
    this.add(lane, this.to, lane.size)
    lane.rewrite(this.from, this.jobs, 0, this.count)
  }
}
