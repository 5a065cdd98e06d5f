import type { Random } from '../random.ts'
import type { Affinities } from './affinities.ts'
import { NOWHERE } from './home.ts'
import type { Lane } from './lane.ts'
import type { Layout } from './layout.ts'
import { OddsTable } from './odds-table.ts'
import { T } from './tuning.ts'

/** Chooses the places where moves cut. The choice is left in `lane` and `cut`, so that nothing is allocated. */
export class CutPicker {
  lane: Lane
  cut = 0
  readonly hasBatches: boolean
  private readonly layout: Layout
  private readonly affinities: Affinities
  private readonly random: Random
  private readonly machines: OddsTable
  private readonly draws: number
  private readonly border = T.border

  constructor(layout: Layout, affinities: Affinities, random: Random, speeds: Float64Array, scale: number) {
    this.layout = layout
    this.affinities = affinities
    this.random = random
    this.lane = layout.lanes[0]
    this.draws = this.lane.machine.timed ? T.nearDraws : 0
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
        costs.map((cost) => Math.exp((least - cost) / (T.reach * scale))),
      )
    })
  }

  /** One that may run the job, and more often one that does it well for its speed. */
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
    for (let draws = Math.min(this.draws, members.length - 1); draws > 0; draws--) {
      const rival = members[random.below(members.length)]
      if (machineOf[rival] !== NOWHERE && this.distance(rival, share) < this.distance(job, share)) job = rival
    }
    this.lane = lanes[machineOf[job]]
    this.cut = positionOf[job] - 1
    if (!sameClass && this.prefersBorder()) this.cut = this.lane.borders[this.lane.batchOf[this.cut + 1]]
    return true
  }

  /** The cut of a lane that is about as far through its work. */
  cutNear(lane: Lane, share: number): number {
    const cut = lane.cutAtTime(share * lane.finish[lane.size]) + this.random.below(T.jit * 2) - T.jit + 1
    return Math.max(0, Math.min(lane.size, cut))
  }

  private distance(job: number, share: number): number {
    const { lanes, machineOf, positionOf } = this.layout
    return Math.abs(lanes[machineOf[job]].shareAt(positionOf[job] - 1) - share) || 1
  }

  prefersBorder(): boolean {
    return this.hasBatches && this.random.fraction() < this.border
  }
}
