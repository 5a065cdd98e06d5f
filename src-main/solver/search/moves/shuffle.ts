import { NOWHERE } from '../home.ts'
import type { Lane } from '../lane.ts'
import { ReconnectingMove } from './reconnecting-move.ts'

/** Moves a short run of jobs, or swaps it with another. It assumes nothing about the machines, so it suits any shop. */
export class Shuffle extends ReconnectingMove {
  attempt(allowance: number): boolean {
    const { layout, picker, random, reconnection } = this.bench
    const job = random.below(layout.machineOf.length)
    if (layout.machineOf[job] === NOWHERE) return false
    const source = layout.lanes[layout.machineOf[job]]
    const position = layout.positionOf[job]
    const wholeBatches = picker.hasBatches && random.below(3) === 0
    const from = wholeBatches ? source.borders[source.batchOf[position]] : position - 1
    const to = this.endOfRun(source, from, wholeBatches)
    const swaps = random.below(2) === 0

    if (random.below(2) === 0) picker.pickFor(job, source.shareAt(from))
    else if (!picker.pickSuccessor(source.classes[to], source.shareAt(to))) return false
    const { lane: target, cut: place } = picker
    const start = swaps ? this.startOfRun(target, place, wholeBatches) : place
    if (target === source && start < to && place > from) return false
    return reconnection.trySwap(source, from, to, target, start, place, allowance)
  }

  /** 1 half of the time, and seldom more than a handful. */
  private runLength(): number {
    const { random } = this.bench
    return random.below(2) === 0 ? 1 : 1 + random.below(random.below(4) === 0 ? 16 : 4)
  }

  private endOfRun(lane: Lane, from: number, wholeBatches: boolean): number {
    if (!wholeBatches) return Math.min(lane.size, from + this.runLength())
    return lane.borders[Math.min(lane.borderCount - 1, lane.batchOf[from + 1] + this.runLength())]
  }

  private startOfRun(lane: Lane, to: number, wholeBatches: boolean): number {
    if (!wholeBatches || to === 0) return Math.max(0, to - this.runLength())
    return lane.borders[Math.max(0, lane.batchOf[to] + 1 - this.runLength())]
  }
}
