import { rowAfter, type PackedShop } from './packed-shop.ts'

/** When a sequence is done, in working time, and its weighted lateness where that is the objective. */
export interface Outcome {
  end: number
  tardiness: number
}

/** Times valid sequences of a packed shop. */
export class PackedTimer {
  private readonly shop: PackedShop

  constructor(shop: PackedShop) {
    this.shop = shop
  }

  /** Of the jobs from `first` up to `end`, if they follow `previous`, which is done at `outcome.end`. */
  time(machine: number, jobs: Int32Array, first: number, end: number, previous: number, outcome: Outcome): void {
    const { keys, machines } = this.shop
    const { jobs: packed, clock } = machines[machine]
    const jobBits = this.shop.jobBits | 0
    let work = outcome.end | 0
    let tardiness = 0
    for (let place = first, row = rowAfter(machines[machine], previous); place < end; place++) {
      const job = jobs[place]
      const terms = packed[job]
      work = (work + (keys[(row + job) | 0] >> jobBits)) | 0
      work = ((work < terms.earliest ? terms.earliest : work) + terms.run) | 0
      if (work > terms.onTimeUntil) tardiness += terms.weight * (clock.endOf(work) - terms.due)
      row = terms.row
    }
    outcome.end = work
    outcome.tardiness = tardiness
  }
}
