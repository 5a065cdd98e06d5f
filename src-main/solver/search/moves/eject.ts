import { NO_JOB } from '../../../scheduling/problem.ts'
import type { SearchContext } from '../context.ts'
import { ReplacementEvaluator } from '../evaluation/replacement-evaluator.ts'
import { NOWHERE } from '../solution/baseline.ts'
import type { MachineSequence } from '../solution/machine-sequence.ts'
import type { Move } from './move.ts'

const MOST_EJECTED = 3
const MOST_CUTS_SCANNED = 64
/** Of the attempts, those that try to place a waiting job, and those that only set jobs aside. */
const WAITING_SHARE = 0.3
const SET_ASIDE_SHARE = 0.1
/** In scales: a step is not priced if the gap that it leaves, or its set-ups, cost more than this. */
const GAP_MARGIN = 10
const SETUP_MARGIN = 9

/**
 * Puts a job on another machine, if need be in the place of a few others, which then wait, at a fee. In a tight
 * schedule a gain often takes several such steps in a row; letting jobs wait lets the steps come one by one.
 */
export class Eject implements Move {
  change = 0
  private readonly context: SearchContext
  private readonly replacement: ReplacementEvaluator
  private cut = 0
  private ejected = 0

  constructor(context: SearchContext) {
    this.context = context
    this.replacement = new ReplacementEvaluator(context.solution, context.penalties)
  }

  attempt(allowance: number): boolean {
    const { solution, random, penalties, picker, scale } = this.context
    const { waiting } = solution
    const draw = random.fraction()
    const job = draw < WAITING_SHARE && waiting.length > 0 ? waiting[random.below(waiting.length)] : picker.pickJob()
    const placed = solution.machineOf[job] !== NOWHERE
    const source = solution.sequences[placed ? solution.machineOf[job] : 0]
    const before = solution.positionOf[job] - 1
    if (placed && draw > 1 - SET_ASIDE_SHARE) return this.trySetAside(source, before, allowance)

    const target = picker.sequenceFor(job)
    if (!target.machine.mayRun(job) || (placed && target === source)) return false
    const fee = penalties.waiting![job]
    if (solution.isPinned(job)) return false
    const mostLeaving = allowance - fee + GAP_MARGIN * scale
    const leaving = placed ? this.replacement.cost(source, before, 1, NO_JOB, mostLeaving) : -fee
    if (leaving > mostLeaving) return false
    this.change = leaving + this.cheapestEntry(target, job, allowance - leaving)
    if (this.change > allowance) return false

    if (placed) source.remove(before, 1)
    else waiting.splice(waiting.indexOf(job), 1)
    for (let step = 1; step <= this.ejected; step++) waiting.push(target.jobs[this.cut + step])
    target.replace(this.cut, this.ejected, job)
    return true
  }

  private trySetAside(sequence: MachineSequence, cut: number, allowance: number): boolean {
    const { solution, penalties } = this.context
    let fees = 0
    for (let count = 1; count <= MOST_EJECTED + 1 && cut + count <= sequence.size; count++) {
      if (solution.isPinned(sequence.jobs[cut + count])) break
      fees += penalties.waiting![sequence.jobs[cut + count]]
      this.change = fees + this.replacement.cost(sequence, cut, count, NO_JOB, allowance - fees)
      if (this.change > allowance) continue
      for (let step = 1; step <= count; step++) solution.waiting.push(sequence.jobs[cut + step])
      sequence.remove(cut, count)
      return true
    }
    return false
  }

  /** Leaves the best place in `cut` and `ejected`. Infinity if none costs at most `ceiling`. */
  private cheapestEntry(sequence: MachineSequence, job: number, ceiling: number): number {
    const { solution, penalties, scale } = this.context
    const { machine, classes, size, setupSum } = sequence
    const jobClass = solution.problem.jobClass[job]
    const margin = SETUP_MARGIN * scale
    let least = Infinity
    const firstCut = this.firstCutToScan(sequence, job)
    for (let cut = firstCut; cut <= size && cut < firstCut + MOST_CUTS_SCANNED; cut++) {
      solution.effort++
      const into = machine.setup(classes[cut], jobClass)
      const longest = margin + (cut < size ? setupSum[cut + 1] - setupSum[cut] : 0)
      if (into > longest) continue
      let fees = 0
      for (let count = 0; count <= MOST_EJECTED && cut + count <= size; count++) {
        if (count > 0) {
          if (solution.isPinned(sequence.jobs[cut + count])) break
          fees += penalties.waiting![sequence.jobs[cut + count]]
        }
        const replaced = setupSum[Math.min(size, cut + count + 1)] - setupSum[cut]
        if (into + machine.setup(jobClass, classes[cut + count + 1]) > replaced + margin) continue
        const cost = fees + this.replacement.cost(sequence, cut, count, job, ceiling - fees)
        if (cost > ceiling) continue
        least = ceiling = cost
        this.cut = cut
        this.ejected = count
      }
    }
    return least
  }

  /** A long sequence is scanned in part: around where the job is, or was, on its own machine. */
  private firstCutToScan(sequence: MachineSequence, job: number): number {
    const { solution, random } = this.context
    const last = sequence.size + 1 - MOST_CUTS_SCANNED
    if (last <= 0) return 0
    const near = sequence.machine.timed && random.below(2) === 0
    const middle = near ? solution.positionOf[job] : random.below(sequence.size + 1)
    return Math.max(0, Math.min(last, middle - MOST_CUTS_SCANNED / 2))
  }
}
