import { RISES } from '../../annealing/rises.ts'
import type { SearchContext } from '../../context.ts'
import type { Incumbent } from '../../solution/incumbent.ts'
import { Links } from '../../solution/links.ts'
import type { Move } from '../move.ts'
import { LinkedChain } from './linked-chain.ts'
import { LinkedExchange } from './linked-exchange.ts'
import { QuickRandom } from './quick-random.ts'

/** Enough attempts that copying the schedule there and back costs little. */
const LENGTH = { least: 2000, perJob: 4 }
const EFFORT_PER_ATTEMPT = 2

/**
 * Many chains and even exchanges in a row, for the paper's plain case. With no rule to look up they run on flat arrays,
 * several times as fast as the general moves, and are compiled sooner, which decides a run of a second.
 */
export class Burst implements Move {
  private readonly context: SearchContext
  private readonly best: Incumbent
  private readonly length: number
  private readonly links: Links
  private readonly random: QuickRandom
  private readonly chain: LinkedChain
  private readonly exchange: LinkedExchange
  private readonly stepByStep: boolean

  /** `stepByStep` ends a burst at its first change, so that the checking mode sees every one. */
  constructor(context: SearchContext, best: Incumbent, stepByStep: boolean) {
    this.context = context
    this.best = best
    this.stepByStep = stepByStep
    this.length = Math.max(LENGTH.least, LENGTH.perJob * context.solution.problem.jobCount)
    this.links = new Links(context.solution)
    this.random = new QuickRandom(this.links, context.candidates.successors)
    this.chain = new LinkedChain(this.links, this.random, context.candidates.entryPrice)
    this.exchange = new LinkedExchange(this.links, this.random)
  }

  get change(): number {
    return this.chain.change + this.exchange.change
  }

  attempt(_allowance: number, temperature: number): boolean {
    const { penalties, random } = this.context
    this.chain.begin(penalties.targetEnds[0], penalties.overrun)
    this.exchange.begin(penalties.targetEnds[0], penalties.overrun)
    this.random.seed(random.uint32())
    this.links.read()
    this.context.solution.effort += EFFORT_PER_ATTEMPT * this.length
    const changed = this.anneal(temperature)
    this.links.write()
    return changed
  }

  private anneal(temperature: number): boolean {
    const { random, chain, exchange } = this
    const nodeCount = this.links.next.length
    let changed = false
    for (let left = this.length; left > 0; left--) {
      const allowance = temperature * RISES[random.next() & (RISES.length - 1)]
      const cut = random.next() % nodeCount
      if (!(left & 1 ? chain.attempt(cut, allowance) : exchange.attempt(cut, allowance))) continue
      changed = true
      if (this.stepByStep || this.isRecord()) break
    }
    return changed
  }

  /** A better schedule must be handed over before the next change undoes it. */
  private isRecord(): boolean {
    const { load, totalRun } = this.links
    const { makespan, setupTime } = this.best.score
    let ties = false
    let work = 0
    for (let machine = 0; machine < load.length; machine++) {
      if (load[machine] > makespan) return false
      if (load[machine] === makespan) ties = true
      work += load[machine]
    }
    return !ties || work - totalRun < setupTime
  }
}
