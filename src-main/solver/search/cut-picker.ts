import type { Random } from '../random.ts'
import type { Affinities } from './affinities.ts'
import { NOWHERE } from './home.ts'
import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import { OddsTable } from './odds-table.ts'

/** Of the cuts, where there are batches, the share that is made between two. */
const BORDER_SHARE = 0.8
/** Where time matters, a successor is the nearest in time among itself and this many more of its class. */
const RIVALS_FOR_NEARNESS = 2
/** In scales: a machine that needs this much longer for a job is tried e times less often. */
const MACHINE_REACH = 2.5
const CUTS_NEARBY = 4

/** Chooses the places where moves cut. The choice is left in `lane` and `cut`, so that nothing is allocated. */
export class CutPicker {
  lane: Lane
  cut = 0
  readonly hasBatches: boolean
  private readonly layout: Layout
  private readonly affinities: Affinities
  private readonly random: Random
  private readonly machines: OddsTable
  private readonly rivals: number

  constructor(layout: Layout, affinities: Affinities, random: Random, speeds: Float64Array, scale: number) {
    this.layout = layout
    this.affinities = affinities
    this.random = random
    this.lane = layout.lanes[0]
    this.rivals = this.lane.machine.timed ? RIVALS_FOR_NEARNESS : 0
    this.hasBatches = layout.problem.classCount < layout.problem.jobCount
    this.machines = new OddsTable(layout.problem.jobCount)
    layout.lanesFor.forEach((eligible, job) => {
      if (eligible.length === 0) return
      const machines = eligible.map((lane) => lane.machine.index)
      const costs = eligible.map(({ machine }) => speeds[machine.index] * machine.processing[job])
      const least = Math.min(...costs)
      this.machines.setRow(
        job,
        machines,
        costs.map((cost) => Math.exp((least - cost) / (MACHINE_REACH * scale))),
      )
    })
  }

  /** A machine that has jobs of the same class, or one that does the job well for its speed. */
  laneFor(job: number): Lane {
    if (this.hasBatches && this.random.below(2) === 0) {
      const { jobsOfClass, problem, machineOf, lanes } = this.layout
      const kin = jobsOfClass[problem.jobClass[job]]
      const machine = machineOf[kin[this.random.below(kin.length)]]
      if (machine !== NOWHERE) return lanes[machine]
    }
    return this.layout.lanes[this.machines.draw(job, this.random)]
  }

  /** Any cut, though mostly one between two batches. */
  pickAny(): void {
    const { lanes, machineOf, positionOf } = this.layout
    const job = this.random.below(machineOf.length + lanes.length)
    const placed = job < machineOf.length && machineOf[job] !== NOWHERE
    this.lane = lanes[placed ? machineOf[job] : job % lanes.length]
    this.cut = placed ? positionOf[job] : 0
    if (this.prefersBorder()) this.cut = this.lane.borders[this.random.below(this.lane.borderCount)]
  }

  /** A cut before something that would follow that class well. False if the choice fell on an unplaced job. */
  pickSuccessor(fromClass: number, share: number): boolean {
    const { lanes, machineOf, positionOf, jobsOfClass } = this.layout
    const { random } = this
    const sameClass =
      this.hasBatches && fromClass < jobsOfClass.length && jobsOfClass[fromClass].length > 1 && random.below(3) === 0
    const toClass = sameClass ? fromClass : this.affinities.pickSuccessor(fromClass, random)
    if (toClass === jobsOfClass.length) {
      this.lane = lanes[random.below(lanes.length)]
      this.cut = this.lane.size
      return true
    }
    const members = jobsOfClass[toClass]
    let job = members[members.length === 1 ? 0 : random.below(members.length)]
    if (machineOf[job] === NOWHERE) return false
    for (let draws = Math.min(this.rivals, members.length - 1); draws > 0; draws--) {
      const rival = members[random.below(members.length)]
      if (machineOf[rival] !== NOWHERE && this.distance(rival, share) < this.distance(job, share)) job = rival
    }
    this.lane = lanes[machineOf[job]]
    this.cut = positionOf[job] - 1
    if (!sameClass && this.prefersBorder()) this.cut = this.lane.borders[this.lane.batchOf[this.cut + 1]]
    return true
  }

  /** A cut on a machine that suits the job. Where time matters, it is mostly about `share` of the way through. */
  pickFor(job: number, share: number): void {
    const { random } = this
    const lane = this.laneFor(job)
    this.lane = lane
    if (lane.machine.timed && random.below(3) > 0) {
      const near = lane.cutAtTime(share * lane.finish[lane.size]) + 1 + random.below(2 * CUTS_NEARBY) - CUTS_NEARBY
      this.cut = Math.max(0, Math.min(lane.size, near))
    } else this.cut = random.below(lane.size + 1)
  }

  /** The job at that very place is the one that is there already, so it counts as the farthest. */
  private distance(job: number, share: number): number {
    const { lanes, machineOf, positionOf } = this.layout
    return Math.abs(lanes[machineOf[job]].shareAt(positionOf[job] - 1) - share) || 1
  }

  prefersBorder(): boolean {
    return this.hasBatches && this.random.fraction() < BORDER_SHARE
  }
}
