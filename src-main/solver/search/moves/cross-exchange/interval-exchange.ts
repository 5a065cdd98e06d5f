import { NOWHERE } from '../../solution/baseline.ts'
import { CrossExchange } from './cross-exchange.ts'

/** Lets two machines do each other's work for a stretch of time, which begins between two batches on both. */
export class IntervalExchange extends CrossExchange {
  attempt(allowance: number, temperature: number): boolean {
    const { solution, random } = this.context
    const job = this.pickJob()
    if (solution.machineOf[job] === NOWHERE) return false
    const sequence = solution.sequences[solution.machineOf[job]]
    const eligible = solution.sequencesFor[job]
    const other = eligible[random.below(eligible.length)]
    if (other === sequence) return false

    const bits = random.uint32() | 0
    const position = solution.positionOf[job]
    const from = sequence.borders[sequence.batchOf[position]]
    // Two draws ANDed are mostly small. One stretch in eight runs to the end.
    const to = (bits & 7) === 0 ? sequence.size : Math.min(sequence.size, position + ((bits >> 3) & (bits >> 7) & 15))
    const near = other.cutAtTime(sequence.shareAt(from) * other.finish[other.size]) + ((bits >> 11) & 3)
    const start = other.size === 0 ? 0 : other.borders[other.batchOf[Math.max(1, Math.min(other.size, near))]]
    const work = sequence.finish[to] - sequence.finish[from] + ((bits >>> 16) / 2 ** 16 - 0.5) * this.run
    return this.tryExchange(
      sequence,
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
