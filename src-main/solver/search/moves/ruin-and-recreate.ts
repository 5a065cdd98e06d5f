import type { SearchContext } from '../context.ts'
import { Inserter } from '../evaluation/inserter.ts'
import { NOWHERE } from '../solution/baseline.ts'
import { SequenceBackup } from '../solution/sequence-backup.ts'
import type { Move } from './move.ts'
import { ruin } from './ruin.ts'

const MOST_UNPLACED_TRIED = 4
const BLINK_RATE = 0.02
/** In scales: what the jobs still to come may win back by filling the gaps. */
const HOPED_REFUND = 10

/**
 * Ruin and recreate: takes a few runs of related jobs out and puts each job back where it costs least. It also looks
 * for room for the jobs that have never had a place.
 */
export class RuinAndRecreate implements Move {
  change = 0
  private readonly context: SearchContext
  private readonly inserter: Inserter
  private readonly backup: SequenceBackup
  private readonly loose: number[] = []

  constructor(context: SearchContext) {
    this.context = context
    this.inserter = new Inserter(context.solution, context.penalties, context.random, BLINK_RATE)
    this.backup = new SequenceBackup(context.solution, context.penalties)
  }

  attempt(allowance: number): boolean {
    const { context, backup, loose } = this
    const kept = ruin(context, backup, loose) && this.recreate(allowance)
    if (!kept) {
      for (const job of loose) context.solution.machineOf[job] = NOWHERE
      backup.restore()
    }
    backup.forget()
    loose.length = 0
    return kept
  }

  private recreate(allowance: number): boolean {
    const { solution, random, penalties, scale } = this.context
    const { loose, inserter, backup } = this
    const { waiting } = solution
    // Jobs that pay a fee wait by choice.
    const unplacedTried = penalties.waiting ? 0 : Math.min(waiting.length, MOST_UNPLACED_TRIED)
    if (unplacedTried > 0) loose.push(...random.shuffle(waiting).slice(0, unplacedTried))
    // Jobs that come in their old order, or its reverse, can be put back as runs.
    const order = random.below(4)
    if (unplacedTried > 0 || order >= 2) random.shuffle(loose)
    else if (order === 1) loose.reverse()

    // Placing one more job is worth any cost.
    let spare = unplacedTried > 0 ? Infinity : allowance + HOPED_REFUND * scale - backup.costOfEdits()
    for (const job of loose) spare -= this.leastCostOf(job)
    const leftOver: number[] = []
    for (const job of loose) {
      spare += this.leastCostOf(job)
      if (inserter.find(job, spare)) {
        backup.save(inserter.sequence)
        inserter.sequence.replace(inserter.cut, 0, job)
        spare -= inserter.cost
      } else if (leftOver.push(job) > unplacedTried) return false
    }
    this.change = backup.costOfEdits()
    if (leftOver.length === unplacedTried && this.change > allowance) return false
    waiting.splice(0, unplacedTried, ...leftOver)
    return true
  }

  private leastCostOf(job: number): number {
    const { solution, penalties } = this.context
    const { machine } = solution.sequencesFor[job][0]
    return penalties.run * penalties.rates[machine.index] * machine.processing[job]
  }
}
