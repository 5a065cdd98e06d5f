import { NOWHERE } from '../home.ts'
import type { OddsTable } from '../odds-table.ts'
import type { Workbench } from '../workbench.ts'
import { Trade } from './trade.ts'

const WHOLE_BATCH = 0
const LENGTHS = Int32Array.of(1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, WHOLE_BATCH, WHOLE_BATCH, WHOLE_BATCH)
/** In typical runs: how much more work may come back than leaves. */
const UNEVENNESS = { least: -1.25, most: 0.75 }

/** Puts a few jobs beside a partner of theirs. From another machine, about as much work comes back in return. */
export class PartnerTrade extends Trade {
  private readonly partners: OddsTable

  constructor(bench: Workbench) {
    super(bench)
    this.partners = bench.partners()
  }

  attempt(allowance: number, temperature: number): boolean {
    const { layout, random } = this.bench
    const { lanes, machineOf, positionOf } = layout
    const job = this.pickJob()
    const bits = random.uint32() | 0
    const partner = this.partners.drawWith(job, bits)
    if (machineOf[job] === NOWHERE || machineOf[partner] === NOWHERE) return false
    const lane = lanes[machineOf[job]]
    const other = lanes[machineOf[partner]]
    if (!other.machine.mayRun(job)) return false

    const length = LENGTHS[(bits >> 8) & 15]
    const follows = (bits & 4096) !== 0
    const position = positionOf[job]
    let from = follows ? position - 1 : Math.max(0, position - length)
    let to = follows ? Math.min(lane.size, from + length) : position
    if (length === WHOLE_BATCH) {
      from = lane.borders[lane.batchOf[position]]
      to = lane.borders[lane.batchOf[position] + 1]
    }
    const cut = positionOf[partner] - (follows ? 0 : 1)
    if (lane === other) {
      return cut < from
        ? this.trySlide(lane, cut, from, to, allowance, temperature)
        : this.trySlide(lane, from, to, cut, allowance, temperature)
    }
    const unevenness = UNEVENNESS.least + ((UNEVENNESS.most - UNEVENNESS.least) * (bits >>> 16)) / 2 ** 16
    const work = lane.finish[to] - lane.finish[from] + unevenness * this.run
    const far = work < 0 ? cut : other.cutNear(cut, follows ? work : -work)
    return this.tryExchange(lane, from, to, other, Math.min(cut, far), Math.max(cut, far), allowance, temperature)
  }
}
