import { NO_JOB } from '../../../scheduling/machine-rules.ts'
import { NOWHERE, type Home } from '../home.ts'
import type { Workbench } from '../workbench.ts'
import { ReconnectingMove } from './reconnecting-move.ts'

const LONGEST_SWAPPED = 3

/** In a replan, takes a job that has moved back to where it was, alone or with those that follow it. */
export class Homecoming extends ReconnectingMove {
  private readonly home: Home

  constructor(bench: Workbench, home: Home) {
    super(bench)
    this.home = home
  }

  attempt(allowance: number): boolean {
    return this.tryJob(this.bench.random.below(this.home.machineOf.length), allowance)
  }

  tryJob(job: number, allowance: number): boolean {
    const { layout, reconnection } = this.bench
    const { home } = this
    if (layout.machineOf[job] === NOWHERE) return false
    const source = layout.lanes[layout.machineOf[job]]
    const from = layout.positionOf[job] - 1
    if (home.upheaval(job, source.machine.index, source.jobs[from]) === 0) return false

    const target = layout.lanes[home.machineOf[job]]
    let anchor = home.predecessorOf[job]
    while (anchor !== NO_JOB && layout.machineOf[anchor] !== home.machineOf[job]) anchor = home.predecessorOf[anchor]
    const place = anchor === NO_JOB ? 0 : layout.positionOf[anchor]
    let together = from + 1
    while (together < source.size && home.predecessorOf[source.jobs[together + 1]] === source.jobs[together]) together++

    for (const to of together > from + 1 ? [together, from + 1] : [together]) {
      for (let end = place; end <= Math.min(target.size, place + LONGEST_SWAPPED); end++) {
        if (target === source && place < to && end >= from) break
        if (reconnection.trySwap(source, from, to, target, place, end, allowance)) return true
      }
    }
    return target !== source && reconnection.trySwap(source, from, source.size, target, place, target.size, allowance)
  }
}
