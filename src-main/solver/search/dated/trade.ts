import { NOWHERE } from '../home.ts'
import type { Lane } from '../lane.ts'
import type { Move } from '../moves/move.ts'
import { meanRun } from '../scales.ts'
import type { Workbench } from '../workbench.ts'
import { Splice } from './splice.ts'

/** In temperatures: a trade is not timed if its set-ups alone are this far past the allowance. */
const SETUP_MARGIN = 4.5
/** How many jobs are drawn, at most, to find one that is under pressure. */
const DRAWS_FOR_PRESSURE = 4

/** A move that exchanges two runs of jobs in a shop with due dates. */
export abstract class Trade implements Move {
  change = 0
  protected readonly bench: Workbench
  /** A typical job's. */
  protected readonly run: number
  private readonly here: Splice
  private readonly there: Splice

  constructor(bench: Workbench) {
    this.bench = bench
    this.run = meanRun(bench.layout)
    this.here = new Splice(bench.layout, bench.prices)
    this.there = new Splice(bench.layout, bench.prices)
  }

  abstract attempt(allowance: number, temperature: number): boolean

  /** Mostly a job under pressure: it is late, or one after it is, or its machine overruns. It may be unplaced. */
  protected pickJob(): number {
    const { layout, prices, random } = this.bench
    for (let draws = 1; ; draws++) {
      const job = random.below(layout.machineOf.length)
      const machine = layout.machineOf[job]
      if (draws >= DRAWS_FOR_PRESSURE || machine === NOWHERE) return job
      const lane = layout.lanes[machine]
      if (lane.leastSlack[layout.positionOf[job]] < 0 || lane.end > prices.deadlines[machine]) return job
    }
  }

  /** Swaps runs between two lanes. The second may be empty. */
  protected tryExchange(
    one: Lane,
    from: number,
    to: number,
    other: Lane,
    start: number,
    end: number,
    allowance: number,
    temperature: number,
  ): boolean {
    const { here, there } = this
    const setups = joiningCost(one, from, to, other, start, end) + joiningCost(other, start, end, one, from, to)
    if (setups > allowance + SETUP_MARGIN * temperature) return false
    here.begin(one, from, to)
    there.begin(other, start, end)
    if (!there.add(one, from, to) || !here.add(other, start, end)) return false
    // The lane that gains time has the shorter walk, and leaves the other an exact ceiling.
    const oneGains = one.finish[to] - one.finish[from] > other.finish[end] - other.finish[start]
    const gain = (oneGains ? here : there).cost(Infinity)
    if (gain === Infinity) return false
    const change = gain + (oneGains ? there : here).cost(allowance - gain)
    if (change > allowance) return false
    this.change = change
    here.apply()
    there.apply()
    return true
  }

  /** Lets the runs before and after the middle cut change places. */
  protected trySlide(
    lane: Lane,
    from: number,
    middle: number,
    to: number,
    allowance: number,
    temperature: number,
  ): boolean {
    if (from >= middle || middle >= to) return false
    const { machine, classes } = lane
    const made =
      machine.setup(classes[from], classes[middle + 1]) +
      machine.setup(classes[to], classes[from + 1]) +
      machine.setup(classes[middle], classes[to + 1])
    if (made - lane.setupAt(from) - lane.setupAt(middle) - lane.setupAt(to) > allowance + SETUP_MARGIN * temperature)
      return false
    const { here } = this
    here.begin(lane, from, to)
    here.add(lane, middle, to)
    here.add(lane, from, middle)
    const change = here.cost(allowance)
    if (change > allowance) return false
    this.change = change
    here.apply()
    return true
  }
}

/** The set-up time added at the two ends when a run of the source takes the place of a run of the lane. */
function joiningCost(lane: Lane, from: number, to: number, source: Lane, start: number, end: number): number {
  const { machine, classes } = lane
  const broken = lane.setupAt(from) + (from < to ? lane.setupAt(to) : 0)
  if (start === end) return machine.setup(classes[from], classes[to + 1]) - broken
  return (
    machine.setup(classes[from], source.classes[start + 1]) +
    machine.setup(source.classes[end], classes[to + 1]) -
    broken
  )
}
