import { NOWHERE } from '../home.ts'
import { Trade } from './trade.ts'

/** Lets two machines do each other's work for a stretch of time, which begins between two batches on both. */
export class StretchTrade extends Trade {
  attempt(allowance: number, temperature: number): boolean {
    const { layout, random } = this.bench
    const job = this.pickJob()
    if (layout.machineOf[job] === NOWHERE) return false
    const lane = layout.lanes[layout.machineOf[job]]
    const eligible = layout.lanesFor[job]
    const other = eligible[random.below(eligible.length)]
    if (other === lane) return false

    const bits = random.uint32() | 0
    const position = layout.positionOf[job]
    const from = lane.borders[lane.batchOf[position]]
    // Two draws ANDed are mostly small. One stretch in eight runs to the end.
    const to = (bits & 7) === 0 ? lane.size : Math.min(lane.size, position + ((bits >> 3) & (bits >> 7) & 15))
    const near = other.cutAtTime(lane.shareAt(from) * other.finish[other.size]) + ((bits >> 11) & 3)
    const start = other.size === 0 ? 0 : other.borders[other.batchOf[Math.max(1, Math.min(other.size, near))]]
    const work = lane.finish[to] - lane.finish[from] + ((bits >>> 16) / 2 ** 16 - 0.5) * this.run
    return this.tryExchange(
      lane,
      from,
      to,
      other,
      start,
      other.cutNear(start, Math.max(0, work)),
      allowance,
      temperature,
    )
  }
}
