import { isPinned } from '../../../scheduling/model.ts'
import { NO_JOB, type Sequences } from '../../../scheduling/problem.ts'
import { ShopState } from '../../../scheduling/resources/shop-state.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import type { Model } from '../../../scheduling/terms.ts'
import { placeLeftovers } from '../leftovers.ts'
import type { PinnedShop, Timed } from './pinned-shop.ts'

/** Jobs that may be timed in trying leftovers one at a time. It keeps a hopeless shop from taking for ever. */
const EFFORT = 50_000

/** Finds room between other jobs for those that could not be appended anywhere. */
export class SideLeftovers {
  private readonly shop: PinnedShop
  /** Shops in which nothing is ever placed, so no job waits for another. The second has no set-ups either. */
  private readonly empty: ShopState
  private readonly withoutSetups: ShopState
  private readonly hopeful: (boolean | undefined)[] = []
  private effortLeft = 0

  constructor(shop: PinnedShop) {
    const { model } = shop
    this.shop = shop
    this.empty = new ShopState(model)
    const termsOf: Model['termsOf'] = (machine, job) => ({
      ...model.termsOf(machine, job, NO_JOB),
      setup: 0,
      isWash: true,
    })
    this.withoutSetups = new ShopState({ ...model, termsOf })
  }

  /** False if no machine could run it even with the whole shop to itself. */
  isHopeful(job: number): boolean {
    return (this.hopeful[job] ??= this.shop.rules.some(
      (rules, machine) => rules.canRun(job) && typeof this.withoutSetups.place(machine, job) !== 'string',
    ))
  }

  /** Puts them all where they would fit if machines were independent, and keeps what really does. */
  insertTogether(timed: Timed): Timed {
    const { problem, rules } = this.shop
    const jobs = this.missingFrom(timed)
    if (jobs.length === 0) return timed
    const sequences = timed.sequences.map((each) => each.slice())
    placeLeftovers(problem, rules, sequences, jobs)
    if (sequences.flat().length === timed.turns.length) return timed
    const fuller = this.shop.settle(sequences, turnsFor(sequences, timed.turns))
    return fuller.score.unplaced < timed.score.unplaced ? fuller : timed
  }

  /** Tries each in every place with real times. Each job placed may open a way for another. */
  insertSingly(timed: Timed): Timed {
    this.effortLeft = EFFORT
    for (let before = null; timed !== before;) {
      before = timed
      for (const job of this.missingFrom(timed)) if (this.effortLeft > 0) timed = this.insert(timed, job) ?? timed
    }
    return timed
  }

  private missingFrom({ turns, score }: Timed): number[] {
    if (score.unplaced === 0) return []
    const { problem } = this.shop
    const placed = new Set(turns)
    const missing = [...problem.jobClass.keys()].filter((job) => !placed.has(job) && this.isHopeful(job))
    return missing.sort((one, other) => +isPinned(problem, other) - +isPinned(problem, one))
  }

  private insert({ sequences, turns, built }: Timed, job: number): Timed | null {
    for (const [machine, jobs] of sequences.entries()) {
      if (this.shop.rules[machine].processing[job] === BARRED) continue
      const runs = built.operations[machine].filter(({ kind }) => kind === 'run')
      for (let place = jobs.length; place >= 0 && this.effortLeft-- > 0; place--) {
        const free = place > 0 ? runs[place - 1].end : this.shop.model.machines[machine].ready
        const end = this.soonestEnd(machine, jobs[place - 1] ?? NO_JOB, free, job)
        if (end === Infinity || (place < jobs.length && this.soonestEnd(machine, job, end, jobs[place]) === Infinity))
          continue
        this.effortLeft -= turns.length + sequences.length
        const longer = sequences.with(machine, jobs.toSpliced(place, 0, job))
        const timed =
          (place === jobs.length && this.shop.time(longer, [...turns, job])) ||
          this.shop.time(longer, turnsFor(longer, turns))
        if (timed) return timed
      }
    }
    return null
  }

  private soonestEnd(machine: number, previous: number, free: number, job: number): number {
    const { empty } = this
    empty.previous[machine] = previous
    empty.free[machine] = free
    const placed = empty.place(machine, job)
    return typeof placed === 'string' ? Infinity : placed.end
  }
}

/** The same turns, with each new job straight after the one before it on its machine. */
function turnsFor(sequences: Sequences, turns: number[]): number[] {
  const ranks: number[] = []
  turns.forEach((job, rank) => (ranks[job] = rank))
  for (const jobs of sequences) jobs.forEach((job, place) => (ranks[job] ??= place > 0 ? ranks[jobs[place - 1]] : -1))
  return sequences.flat().sort((one, other) => ranks[one] - ranks[other])
}
