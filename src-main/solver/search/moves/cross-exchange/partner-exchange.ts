import type { SearchContext } from '../../context.ts'
import { NOWHERE } from '../../solution/baseline.ts'
import type { OddsTable } from '../selection/odds-table.ts'
import { CrossExchange } from './cross-exchange.ts'

const WHOLE_BATCH = 0
const LENGTHS = Int32Array.of(1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, WHOLE_BATCH, WHOLE_BATCH, WHOLE_BATCH)
/** In typical runs: how much more work may come back than leaves. */
const UNEVENNESS = { least: -1.25, most: 0.75 }

/** Puts a few jobs beside a partner of theirs. From another machine, about as much work comes back in return. */
export class PartnerExchange extends CrossExchange {
  private readonly partners: OddsTable

  constructor(context: SearchContext) {
    super(context)
    this.partners = context.partners()
  }

  attempt(allowance: number, temperature: number): boolean {
    const { solution, random } = this.context
    const { sequences, machineOf, positionOf } = solution
    const job = this.pickJob()
    const bits = random.uint32() | 0
    const partner = this.partners.drawWith(job, bits)
    if (machineOf[job] === NOWHERE || machineOf[partner] === NOWHERE) return false
    const sequence = sequences[machineOf[job]]
    const other = sequences[machineOf[partner]]
    if (!other.machine.mayRun(job)) return false

    const length = LENGTHS[(bits >> 8) & 15]
    const follows = (bits & 4096) !== 0
    const position = positionOf[job]
    let from = follows ? position - 1 : Math.max(0, position - length)
    let to = follows ? Math.min(sequence.size, from + length) : position
    if (length === WHOLE_BATCH) {
      from = sequence.borders[sequence.batchOf[position]]
      to = sequence.borders[sequence.batchOf[position] + 1]
    }
    const cut = positionOf[partner] - (follows ? 0 : 1)
    if (sequence === other) {
      return cut < from
        ? this.tryOrOpt(sequence, cut, from, to, allowance, temperature)
        : this.tryOrOpt(sequence, from, to, cut, allowance, temperature)
    }
    const unevenness = UNEVENNESS.least + ((UNEVENNESS.most - UNEVENNESS.least) * (bits >>> 16)) / 2 ** 16
    const work = sequence.finish[to] - sequence.finish[from] + unevenness * this.run
    const far = work < 0 ? cut : other.cutNear(cut, follows ? work : -work)
    return this.tryExchange(sequence, from, to, other, Math.min(cut, far), Math.max(cut, far), allowance, temperature)
  }
}
