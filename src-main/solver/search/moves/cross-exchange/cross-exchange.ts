import { meanRun } from '../../annealing/scales.ts'
import type { SearchContext } from '../../context.ts'
import { SpliceEvaluator } from '../../evaluation/splice-evaluator.ts'
import { NOWHERE } from '../../solution/baseline.ts'
import type { MachineSequence } from '../../solution/machine-sequence.ts'
import type { Move } from '../move.ts'

/** In temperatures: a cross-exchange is not timed if its set-ups alone are this far past the allowance. */
const SETUP_MARGIN = 4.5
/** How many jobs are drawn, at most, to find one that is under pressure. */
const DRAWS_FOR_PRESSURE = 4

/** A move that exchanges two runs of jobs in a shop with dates. */
export abstract class CrossExchange implements Move {
  change = 0
  protected readonly context: SearchContext
  /** A typical job's. */
  protected readonly run: number
  private readonly here: SpliceEvaluator
  private readonly there: SpliceEvaluator

  constructor(context: SearchContext) {
    this.context = context
    this.run = meanRun(context.solution)
    this.here = new SpliceEvaluator(context.solution, context.penalties)
    this.there = new SpliceEvaluator(context.solution, context.penalties)
  }

  abstract attempt(allowance: number, temperature: number): boolean

  /** Mostly a job under pressure: it is late, or one after it is, or its machine overruns. It may be unplaced. */
  protected pickJob(): number {
    const { solution, penalties, random } = this.context
    for (let draws = 1; ; draws++) {
      const job = random.below(solution.machineOf.length)
      const machine = solution.machineOf[job]
      if (draws >= DRAWS_FOR_PRESSURE || machine === NOWHERE) return job
      const sequence = solution.sequences[machine]
      if (sequence.leastSlack[solution.positionOf[job]] < 0 || sequence.end > penalties.targetEnds[machine]) return job
    }
  }

  /** Swaps runs between two sequences. The second may be empty. */
  protected tryExchange(
    one: MachineSequence,
    from: number,
    to: number,
    other: MachineSequence,
    start: number,
    end: number,
    allowance: number,
    temperature: number,
  ): boolean {
    const { here, there } = this
    this.context.solution.effort += 3
    const setups = joiningCost(one, from, to, other, start, end) + joiningCost(other, start, end, one, from, to)
    if (setups > allowance + SETUP_MARGIN * temperature) return false
    here.begin(one, from, to)
    there.begin(other, start, end)
    if (!there.add(one, from, to) || !here.add(other, start, end)) return false
    // The sequence that gains time has the shorter walk, and leaves the other an exact ceiling.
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
  protected tryOrOpt(
    sequence: MachineSequence,
    from: number,
    middle: number,
    to: number,
    allowance: number,
    temperature: number,
  ): boolean {
    if (from >= middle || middle >= to) return false
    const { machine, classes } = sequence
    const made =
      machine.setup(classes[from], classes[middle + 1]) +
      machine.setup(classes[to], classes[from + 1]) +
      machine.setup(classes[middle], classes[to + 1])
    if (
      made - sequence.setupAt(from) - sequence.setupAt(middle) - sequence.setupAt(to) >
      allowance + SETUP_MARGIN * temperature
    )
      return false
    const { here } = this
    here.begin(sequence, from, to)
    here.add(sequence, middle, to)
    here.add(sequence, from, middle)
    const change = here.cost(allowance)
    if (change > allowance) return false
    this.change = change
    here.apply()
    return true
  }
}

/** The set-up time added at the two ends when a run of the source takes the place of a run of the sequence. */
function joiningCost(
  sequence: MachineSequence,
  from: number,
  to: number,
  source: MachineSequence,
  start: number,
  end: number,
): number {
  const { machine, classes } = sequence
  const broken = sequence.setupAt(from) + (from < to ? sequence.setupAt(to) : 0)
  if (start === end) return machine.setup(classes[from], classes[to + 1]) - broken
  return (
    machine.setup(classes[from], source.classes[start + 1]) +
    machine.setup(source.classes[end], classes[to + 1]) -
    broken
  )
}
