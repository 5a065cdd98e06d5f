import { Inserter } from '../inserter.ts'
import { NOWHERE } from '../home.ts'
import type { Lane } from '../lane.ts'
import { T } from '../tuning.ts'
import type { Workbench } from '../workbench.ts'
import type { Move } from './move.ts'

const MAX_WAITING_TRIED = 4

/**
 * Ruin and recreate: takes a few runs of related jobs out and puts each job back where it costs least. It is also the
 * only move that can find room for an unplaced job.
 */
export class Rebuild implements Move {
  change = 0
  private readonly bench: Workbench
  private readonly inserter: Inserter
  private readonly loose: number[] = []
  private readonly leftOver: number[] = []
  /** The lanes that have been edited, and what they held, for undoing. */
  private readonly edited: Lane[] = []
  private readonly savedJobs: Int32Array
  private savedCount = 0
  private readonly savedAt: Int32Array
  private readonly savedSize: Int32Array
  private costBefore = 0

  constructor(bench: Workbench) {
    this.bench = bench
    this.inserter = new Inserter(bench.layout, bench.prices, bench.random, T.blink)
    this.savedJobs = new Int32Array(bench.layout.problem.jobCount)
    this.savedAt = new Int32Array(bench.layout.lanes.length).fill(NOWHERE)
    this.savedSize = new Int32Array(bench.layout.lanes.length)
  }

  attempt(allowance: number): boolean {
    this.loose.length = this.leftOver.length = this.savedCount = this.costBefore = 0
    const kept = this.ruin() && this.recreate(allowance)
    if (!kept) this.undo()
    for (const lane of this.edited) this.savedAt[lane.machine.index] = NOWHERE
    this.edited.length = 0
    return kept
  }

  /** False if closing a gap broke a rule. */
  private ruin(): boolean {
    const { picker, random, layout } = this.bench
    const wanted = 2 + random.below(T.ruinSize)
    const longest = 1 + random.below(T.string)
    const byBatch = picker.hasBatches && random.below(2) === 0
    picker.pickAny()
    const share = picker.lane.shareAt(picker.cut)
    for (let runs = 0; runs < wanted && (runs < 2 || this.loose.length < wanted); runs++) {
      const { lane, cut } = picker
      if (lane.size > 0) {
        const position = Math.min(lane.size, cut + 1)
        const length = 1 + random.below(longest)
        let from = Math.max(0, position - 1 - random.below(length))
        let to = Math.min(lane.size, from + length)
        if (byBatch) {
          from = lane.borders[lane.batchOf[position]]
          to = Math.min(from + 30, lane.borders[lane.batchOf[position] + 1])
        }
        if (!this.takeOut(lane, from, to)) return false
      }
      if (this.loose.length === 0) {
        picker.pickAny()
        continue
      }
      const job = this.loose[random.below(this.loose.length)]
      if (random.fraction() < T.byLane || !picker.pickSuccessor(layout.problem.jobClass[job], share)) {
        const next = picker.laneFor(job)
        picker.lane = next
        picker.cut =
          next.machine.timed && random.below(4) > 0 ? picker.cutNear(next, share) : random.below(next.size + 1)
      }
    }
    return true
  }

  private takeOut(lane: Lane, from: number, to: number): boolean {
    let count = 0
    while (from + count < to && !this.bench.layout.isPinned(lane.jobs[from + count + 1])) {
      this.loose.push(lane.jobs[from + ++count])
    }
    this.save(lane)
    return lane.remove(from, count)
  }

  private recreate(allowance: number): boolean {
    const { layout, random, prices } = this.bench
    const { loose, leftOver, inserter } = this
    const { waiting } = layout
    // Jobs that have a fee wait by choice.
    const tried = prices.waiting ? 0 : Math.min(waiting.length, MAX_WAITING_TRIED)
    if (tried > 0) loose.push(...random.shuffle(waiting).slice(0, tried))
    if (random.fraction() < T.keepOrder && tried === 0) {
      if (random.below(2) === 0) loose.reverse()
    } else random.shuffle(loose)

    let change = -this.costBefore
    for (const lane of this.edited) change += prices.ofLane(lane)
    let leastToCome = 0
    for (const job of loose) leastToCome += this.leastCostOf(job)
    for (const job of loose) {
      leastToCome -= this.leastCostOf(job)
      // Placing one more job is worth any cost.
      if (
        inserter.find(job, tried > 0 ? Infinity : allowance - change - leastToCome + T.hope * this.bench.strategy.scale)
      ) {
        this.save(inserter.lane)
        inserter.lane.replace(inserter.cut, 0, job)
        change += inserter.cost
      } else if (leftOver.push(job) > tried) return false
    }
    if (leftOver.length === tried && change > allowance) return false
    waiting.splice(0, tried, ...leftOver)
    this.change = change
    return true
  }

  private leastCostOf(job: number): number {
    const { layout, prices } = this.bench
    const { machine } = layout.lanesFor[job][0]
    return prices.run * prices.rates[machine.index] * machine.processing[job]
  }

  private save(lane: Lane): void {
    const { index } = lane.machine
    if (this.savedAt[index] !== NOWHERE) return
    this.savedAt[index] = this.savedCount
    this.savedSize[index] = lane.size
    for (let position = 1; position <= lane.size; position++) this.savedJobs[this.savedCount++] = lane.jobs[position]
    this.costBefore += this.bench.prices.ofLane(lane)
    this.edited.push(lane)
  }

  private undo(): void {
    for (const job of this.loose) this.bench.layout.machineOf[job] = NOWHERE
    for (const lane of this.edited) {
      const { index } = lane.machine
      lane.rewrite(0, this.savedJobs, this.savedAt[index], this.savedSize[index])
    }
  }
}
