import type { Incumbent } from '../incumbent.ts'
import type { Move } from '../moves/move.ts'
import { RISES } from '../rises.ts'
import type { Workbench } from '../workbench.ts'
import { Dice } from './dice.ts'
import { LinkedChain } from './linked-chain.ts'
import { LinkedExchange } from './linked-exchange.ts'
import { Links } from './links.ts'

/** Enough attempts that copying the schedule there and back costs little. */
const LENGTH = { least: 2000, perJob: 4 }

/**
 * Many chains and even exchanges in a row, for the paper's plain case. With no rule to look up they run on flat arrays,
 * several times as fast as the general moves, and are compiled sooner, which decides a run of a second.
 */
export class Burst implements Move {
  private readonly bench: Workbench
  private readonly best: Incumbent
  private readonly length: number
  private readonly links: Links
  private readonly dice: Dice
  private readonly chain: LinkedChain
  private readonly exchange: LinkedExchange
  private readonly stepByStep: boolean

  /** `stepByStep` ends a burst at its first change, so that the checking mode sees every one. */
  constructor(bench: Workbench, best: Incumbent, stepByStep: boolean) {
    this.bench = bench
    this.best = best
    this.stepByStep = stepByStep
    this.length = Math.max(LENGTH.least, LENGTH.perJob * bench.layout.problem.jobCount)
    this.links = new Links(bench.layout)
    this.dice = new Dice(this.links, bench.affinities.successors)
    this.chain = new LinkedChain(this.links, this.dice, bench.affinities.entryPrice)
    this.exchange = new LinkedExchange(this.links, this.dice)
  }

  get change(): number {
    return this.chain.change + this.exchange.change
  }

  attempt(_allowance: number, temperature: number): boolean {
    const { prices, random } = this.bench
    this.chain.begin(prices.deadlines[0], prices.overrun)
    this.exchange.begin(prices.deadlines[0], prices.overrun)
    this.dice.seed(random.uint32())
    this.links.read()
    const changed = this.anneal(temperature)
    this.links.write()
    return changed
  }

  private anneal(temperature: number): boolean {
    const { dice, chain, exchange } = this
    const nodeCount = this.links.next.length
    let changed = false
    for (let left = this.length; left > 0; left--) {
      const allowance = temperature * RISES[dice.roll() & (RISES.length - 1)]
      const cut = dice.roll() % nodeCount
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
    for (let lane = 0; lane < load.length; lane++) {
      if (load[lane] > makespan) return false
      if (load[lane] === makespan) ties = true
      work += load[lane]
    }
    return !ties || work - totalRun < setupTime
  }
}
