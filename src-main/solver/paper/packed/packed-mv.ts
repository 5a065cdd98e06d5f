import { NO_JOB } from '../../../scheduling/problem.ts'
import { Mv, type Segment } from '../general/mv.ts'
import { lesser, rowAfter, type PackedJob, type PackedMachine, type PackedShop } from './packed-shop.ts'
import { PackedTimer, type Outcome } from './packed-timer.ts'

/** In place of a working time. */
const NEVER = 2 ** 30 - 1

/** It gives what `GeneralMv` gives, several times as fast. */
export class PackedMv extends Mv {
  private readonly shop: PackedShop
  private readonly timer: PackedTimer
  private readonly assigned: Int32Array
  /** The batches' first jobs: those still to visit in front, the visited ones behind them, last visited first. */
  private readonly pending: Int32Array
  private batchCount = 0
  /** Of all the batches. */
  private length = 0
  /** Of the last tour that was completed. */
  private tardiness = 0

  constructor(shop: PackedShop) {
    super(shop.problem, shop.rules)
    this.shop = shop
    this.timer = new PackedTimer(shop)
    this.assigned = new Int32Array(shop.problem.jobCount)
    this.pending = new Int32Array(shop.problem.jobCount)
  }

  protected reorder(jobs: Int32Array, segment: Segment, goodEnough: number): void {
    const { machine, first, count, opener } = segment
    const best = { end: this.openedAt(machine, opener) | 0, tardiness: 0 }
    this.timer.time(machine, jobs, first, first + count, opener, best)
    this.improve(jobs, segment, goodEnough, best)
  }

  /** As `reorder`, for jobs that have been timed already. It keeps `best` up to date. */
  improve(
    jobs: Int32Array,
    { machine, first, count, opener, closer }: Segment,
    goodEnough: number,
    best: Outcome,
  ): void {
    const { assigned, pending } = this
    const own = this.shop.machines[machine]
    const openedAt = this.openedAt(machine, opener) | 0
    const firstRow = rowAfter(own, opener)
    this.gather(own.jobs, jobs, first, count)
    for (let start = 0; start < count && (best.tardiness > 0 || best.end > goodEnough); start++) {
      const end = this.walk(own, assigned[start], firstRow, openedAt, best)
      if (end === NEVER) continue
      // The jobs of a batch are of one class, so any of them tells the set-up to the pin.
      if (closer !== NO_JOB && this.rules[machine].endAfter(pending[0], end, closer) === Infinity) continue
      best.end = end
      best.tardiness = this.tardiness
      this.writeTour(own.jobs, assigned[start], jobs, first)
    }
  }

  /** Sorts the jobs into their batches. */
  private gather(packed: PackedJob[], jobs: Int32Array, first: number, count: number): void {
    const { assigned, pending } = this
    for (let place = 0; place < count; place++) packed[(assigned[place] = jobs[first + place])].batch.size = 0
    this.batchCount = this.length = 0
    for (let place = 0; place < count; place++) {
      const job = assigned[place]
      const terms = packed[job]
      const { batch } = terms
      if (batch.size++ === 0) {
        batch.first = batch.leftAt = batch.onTimeUntil = NEVER
        batch.length = batch.earliest = 0
        batch.place = this.batchCount++
      }
      const length = batch.size > 1 ? batch.setup + terms.run : terms.run
      batch.length += length
      this.length += length
      batch.earliest = Math.max(batch.earliest, terms.earliest)
      batch.onTimeUntil = lesser(batch.onTimeUntil, terms.onTimeUntil)
      if (job < batch.first) {
        terms.next = batch.first
        pending[batch.place] = batch.first = job
        continue
      }
      let before = packed[batch.first]
      while (before.next < job) before = packed[before.next]
      terms.next = before.next
      before.next = job
    }
  }

  /** The end of the nearest-neighbour tour from that job; or NEVER, as soon as it cannot beat the best order. */
  private walk(machine: PackedMachine, start: number, firstRow: number, from: number, best: Outcome): number {
    const { jobs: packed, clock, limit } = machine
    const { end: bestEnd, tardiness: bestTardiness } = best
    const { pending, batchCount } = this
    const { keys } = this.shop
    const jobBits = this.shop.jobBits | 0
    const barred = this.shop.barred | 0
    let nearest = keys[firstRow + start]
    let work = from | 0
    let lengthLeft = this.length
    let tardiness = 0
    for (let left = batchCount - 1; ; left--) {
      const setup = nearest >> jobBits
      if (setup === barred) return NEVER
      const entry = nearest ^ (setup << jobBits)
      let terms = packed[entry]
      const { batch, row } = terms
      work = (work + setup) | 0
      if (work >= batch.earliest && ((work + batch.length) | 0) <= batch.onTimeUntil) work = (work + batch.length) | 0
      else
        for (let next = batch.first; ; next = terms.next) {
          work = ((work < terms.earliest ? terms.earliest : work) + terms.run) | 0
          if (work > limit) return NEVER
          if (work > terms.onTimeUntil) tardiness += terms.weight * (clock.endOf(work) - terms.due)
          if (next === entry) next = packed[entry].next
          if (next === NEVER) break
          terms = packed[next]
          work = (work + batch.setup) | 0
        }
      lengthLeft = (lengthLeft - batch.length) | 0
      if (work > limit) return NEVER
      if (tardiness >= bestTardiness && (tardiness > bestTardiness || ((work + lengthLeft) | 0) >= bestEnd))
        return NEVER
      if (left === batchCount - 1) {
        // Tours that begin in one batch go on alike, so one that is no further ahead here cannot do better.
        if (work >= batch.leftAt && tardiness >= batch.leftWith) return NEVER
        batch.leftAt = work
        batch.leftWith = tardiness
      }
      if (left === 0) break

      const moved = (pending[batch.place] = pending[left])
      packed[moved].batch.place = batch.place
      pending[(batch.place = left)] = batch.first
      nearest = keys[(row + pending[0]) | 0]
      for (let place = 1; place < left; place++) nearest = lesser(nearest, keys[(row + pending[place]) | 0])
    }
    this.tardiness = tardiness
    return work
  }

  private writeTour(packed: PackedJob[], start: number, jobs: Int32Array, first: number): void {
    jobs[first] = start
    for (let visited = this.batchCount - 1, place = first + 1; visited >= 0; visited--)
      for (let job = this.pending[visited]; job !== NEVER; job = packed[job].next)
        if (job !== start) jobs[place++] = job
  }
}
