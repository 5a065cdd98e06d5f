import { isPinned } from '../../../scheduling/model.ts'
import { NO_JOB } from '../../../scheduling/problem.ts'
import { GeneralDecoder, type Stretch } from '../general/general-decoder.ts'
import type { PackedClock } from './packed-clock.ts'
import { PackedMv } from './packed-mv.ts'
import { rowAfter, type PackedShop } from './packed-shop.ts'
import { PackedTimer, type Outcome } from './packed-timer.ts'

/** How far a stretch has been filled. */
interface Tail {
  number: number
  stretch: Stretch
  clock: PackedClock
  work: number
  row: number
}

/** A stretch that may take a job, and the next one that may. */
interface Option {
  tail: Tail
  earliest: number
  run: number
  latestEnd: number
  next: Option | null
}

/** It gives what `GeneralDecoder` gives, several times as fast. */
export class PackedDecoder extends GeneralDecoder {
  private readonly shop: PackedShop
  private readonly timer: PackedTimer
  /** [machine] */
  private readonly outcomes: Outcome[]
  private readonly hasPins: boolean[]
  private readonly tails: Tail[]
  /** [job] */
  private readonly firstOption: (Option | null)[]

  constructor(shop: PackedShop, withMv: boolean) {
    super(shop.problem, false)
    this.shop = shop
    this.timer = new PackedTimer(shop)
    this.mv = withMv ? new PackedMv(shop) : null
    this.outcomes = this.rules.map(() => ({ end: 0, tardiness: 0 }))
    const pins = [...this.stretchesFor.keys()].filter((job) => isPinned(shop.problem, job))
    this.hasPins = this.rules.map((rules) => pins.some((job) => rules.canRun(job)))
    this.tails = this.stretches.map((stretch, number) => {
      return { number, stretch, clock: shop.machines[stretch.machine].clock, work: 0, row: 0 }
    })
    const tailOf = new Map(this.tails.map((tail) => [tail.stretch, tail]))
    this.firstOption = this.stretchesFor.map((stretches, job) =>
      stretches.reduceRight((next: Option | null, stretch): Option => {
        const { earliest, run } = shop.machines[stretch.machine].jobs[job]
        return { tail: tailOf.get(stretch)!, earliest, run, latestEnd: this.latestEnd(stretch, job), next }
      }, null),
    )
  }

  protected override appendAll(list: Int32Array, leftovers: number[]): void {
    const { shop, tails, firstOption, before } = this
    const { keys, machines } = shop
    const jobBits = shop.jobBits | 0
    const barred = shop.barred | 0
    for (const tail of tails) {
      const { stretch } = tail
      stretch.count = 0
      stretch.last = stretch.opener
      tail.work = stretch.openedAt | 0
      tail.row = rowAfter(machines[stretch.machine], stretch.opener)
    }
    for (let place = 0; place < list.length; place++) {
      const job = list[place]
      let earliest = 2 ** 30
      let chosen = -1
      let chosenWork = 0
      for (let option = firstOption[job]; option !== null; option = option.next) {
        const { tail } = option
        const setup = keys[(tail.row + job) | 0] >> jobBits
        const ready = (tail.work + setup) | 0
        const work = ((ready < option.earliest ? option.earliest : ready) + option.run) | 0
        if (setup === barred || work > option.latestEnd) continue
        const gain = (tail.clock.endOf(work) - earliest) | 0
        // A mask in place of a branch: which machine wins cannot be predicted.
        const whenEarlier = gain >> 31
        earliest = (earliest + (gain & whenEarlier)) | 0
        chosen ^= (chosen ^ tail.number) & whenEarlier
        chosenWork ^= (chosenWork ^ work) & whenEarlier
      }
      if (chosen < 0) {
        if (firstOption[job] !== null) leftovers.push(job)
        continue
      }
      const tail = tails[chosen]
      const { stretch } = tail
      before[job] = stretch.last
      stretch.count++
      stretch.last = job
      tail.work = chosenWork
      tail.row = machines[stretch.machine].jobs[job].row
    }
  }

  protected override improve(mv: PackedMv, machine: number, goodEnough: number): void {
    if (this.hasPins[machine]) return super.improve(mv, machine, goodEnough)
    const first = this.firstOf[machine]
    const count = this.firstOf[machine + 1] - first
    const segment = { machine, first, count, opener: NO_JOB, closer: NO_JOB }
    mv.improve(this.placed, segment, goodEnough, this.outcomes[machine])
    this.note(machine)
  }

  protected override time(machine: number): void {
    const outcome = this.outcomes[machine]
    outcome.end = this.rules[machine].ready | 0
    this.timer.time(machine, this.placed, this.firstOf[machine], this.firstOf[machine + 1], NO_JOB, outcome)
    this.note(machine)
  }

  private note(machine: number): void {
    const { end, tardiness } = this.outcomes[machine]
    const isEmpty = this.firstOf[machine] === this.firstOf[machine + 1]
    this.ends[machine] = isEmpty ? 0 : this.shop.machines[machine].clock.endOf(end)
    this.tardiness[machine] = tardiness
  }

  /** The last working time at which the job can end there and leave time for the next pin's set-up; or -1. */
  private latestEnd({ machine, rules, closer }: Stretch, job: number): number {
    const forPin = closer === NO_JOB ? Infinity : rules.latestStart(closer) - rules.setupBetween(job, closer)
    return Math.max(-1, Math.min(this.shop.machines[machine].limit, forPin)) | 0
  }
}
