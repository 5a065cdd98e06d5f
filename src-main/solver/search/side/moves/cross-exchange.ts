import { isPinned, pinOf, setupAfter } from '../../../../scheduling/model.ts'
import { NO_JOB, NOT_PINNED } from '../../../../scheduling/problem.ts'
import { BARRED } from '../../../../scheduling/setup-table.ts'
import type { Random } from '../../../random.ts'
import { NOWHERE } from '../../solution/baseline.ts'
import type { Candidate } from '../solution/candidate.ts'
import type { JobList } from '../solution/job-list.ts'
import type { TimedSolution } from '../solution/timed-solution.ts'
import type { CandidateLists } from './candidate-lists.ts'

/** Odds: of where a job is aimed, of how far its segment reaches, and of what comes back for it. */
const AIM = { restore: 0.25, neighbour: 0.4, mate: 0.15, anywhere: 0.15, betweenBatches: 0.8 }
const REACH = { job: 0.35, batch: 0.4, tail: 0.1 }
const BACK = { nothing: 0.35, asLong: 0.4 }
/** A fitted segment is the best of up to `reach` jobs. Imbalance has a random price of up to this, in set-up time. */
const FITTED = { odds: 0.5, oddsWithDates: 0.25, reach: 12, imbalance: 1 }
const LONGEST_BLOCK = 6

/**
 * Draws the search's moves of jobs. Each lets two segments change places, on one machine or between two; the second
 * may be empty. A segment is a job, the rest of its batch, a few jobs or a tail.
 */
export class CrossExchange {
  private readonly candidate: Candidate
  private readonly solution: TimedSolution
  private readonly lists: CandidateLists
  private readonly random: Random
  /** Where the drawn job is to go: the machine, and how many of its jobs are before that place. */
  private machine = 0
  private cut = 0

  constructor(candidate: Candidate, lists: CandidateLists, random: Random) {
    this.candidate = candidate
    this.solution = candidate.solution
    this.lists = lists
    this.random = random
  }

  /** Writes a move of a placed job into the candidate. False if the draw came to nothing. */
  draw(job: number): boolean {
    const { solution, random } = this
    // Whether the job leads its segment, and so meets the job before the cut.
    const leads = random.fraction() < 0.5
    if (!this.aim(job, leads)) return false
    const source = solution.sequences[solution.machineOf[job]]
    const target = solution.sequences[this.machine]
    const { cut } = this
    const at = solution.positionOf[job] + (leads ? 0 : 1)
    const step = leads ? 1 : -1
    if (source !== target && random.fraction() < REACH.tail)
      return this.exchange(source, at, source.size, target, cut, target.size)

    let far: number
    let back = cut
    const swaps = random.fraction() >= BACK.nothing
    if (random.fraction() < (this.candidate.due === null ? FITTED.odds : FITTED.oddsWithDates)) {
      if (swaps) back = this.reach(target, cut, step)
      far = this.reachFitting(source, at, step, target, cut, back)
    } else {
      far = this.reach(source, at, step)
      if (swaps)
        back =
          random.fraction() < BACK.asLong
            ? this.reachAsLong(target, cut, step, source, at, far)
            : this.reach(target, cut, step)
    }
    return leads ? this.exchange(source, at, far, target, cut, back) : this.exchange(source, far, at, target, back, cut)
  }

  /** Writes a move that places an unplaced job, perhaps where another then loses its place. */
  drawInsertion(job: number): boolean {
    const { solution, candidate, random } = this
    if (!this.aim(job, random.fraction() < 0.5)) return false
    const { cut } = this
    const target = solution.sequences[this.machine]
    const replaces = cut < target.size && random.fraction() < 0.5 && !isPinned(solution.problem, target.jobs[cut])
    candidate.rewrite(target.machine).copyWith(target, cut, replaces ? 1 : 0, job)
    if (replaces) candidate.dropped = target.jobs[cut]
    return true
  }

  private aim(job: number, leads: boolean): boolean {
    const { solution, random, lists } = this
    const { previous, machineOf } = solution
    if (previous !== null && previous.machineOf[job] !== NOWHERE && random.fraction() < AIM.restore) {
      const { machine, jobs, size } = solution.sequences[previous.machineOf[job]]
      const [first, last] = previous.oldGap(job, jobs, size)
      return this.aimAt(job, machine, first + random.below(last - first + 1))
    }
    const draw = random.fraction()
    if (draw < AIM.neighbour + AIM.mate) {
      const others = draw < AIM.mate ? lists.batches[lists.batchOf[job]] : lists.neighboursOf(job, leads)
      const share = random.fraction()
      const other = others.length > 0 ? others[((draw < AIM.mate ? share : share * share) * others.length) | 0] : job
      if (other !== job && machineOf[other] !== NOWHERE)
        return this.aimAt(job, machineOf[other], solution.positionOf[other] + (leads ? 1 : 0))
    }
    const machines = lists.machinesOf(job)
    if (machines.length === 0) return false
    const { machine, jobs, size } = solution.sequences[machines[random.below(machines.length)]]
    const time = machineOf[job] === NOWHERE ? pinOf(solution.problem, job) : solution.times.setupStart[job]
    const spread = machine === machineOf[job] ? 4 : 1
    let cut =
      time === NOT_PINNED || random.fraction() < AIM.anywhere
        ? random.below(size + 1)
        : Math.max(0, Math.min(size, solution.positionAt(machine, time) + random.below(2 * spread + 1) - spread))
    if (random.fraction() < AIM.betweenBatches) {
      const step = random.fraction() < 0.5 ? 1 : -1
      while (cut > 0 && cut < size && lists.batchOf[jobs[cut - 1]] === lists.batchOf[jobs[cut]]) cut += step
    }
    return this.aimAt(job, machine, cut)
  }

  private aimAt(job: number, machine: number, cut: number): boolean {
    this.machine = machine
    this.cut = cut
    return this.solution.problem.processing[machine][job] !== BARRED
  }

  /** The other end of a segment that runs from that cut in that direction. */
  private reach({ jobs, size }: JobList, cut: number, step: number): number {
    const { batchOf } = this.lists
    if (cut === (step > 0 ? size : 0)) return cut
    const draw = this.random.fraction()
    let end = cut + step
    if (draw < REACH.job) return end
    if (draw > REACH.job + REACH.batch) {
      end = Math.max(0, Math.min(size, end + step * (1 + this.random.below(LONGEST_BLOCK - 1))))
      if (this.random.fraction() < 0.5) return end
    }
    while (end > 0 && end < size && batchOf[jobs[end - 1]] === batchOf[jobs[end]]) end += step
    return end
  }

  /** As `reach`, for a segment with about as much work as the other has, so that what follows keeps its times. */
  private reachAsLong(list: JobList, cut: number, step: number, other: JobList, from: number, to: number): number {
    const wanted = Math.abs(this.workAt(other, to) - this.workAt(other, from))
    const origin = this.workAt(list, cut)
    let end = cut
    for (let length = 0; end !== (step > 0 ? list.size : 0); end += step) {
      const longer = Math.abs(this.workAt(list, end + step) - origin)
      if (longer - wanted > wanted - length) break
      length = longer
    }
    return end
  }

  /** As `reach`, for the segment that takes the place of the other's with the least set-up and imbalance. */
  private reachFitting(list: JobList, cut: number, step: number, other: JobList, from: number, to: number): number {
    // The jobs that will meet the two sides of the segment's far end.
    const before = from === to && step > 0 ? list.jobAt(cut - 1) : other.jobAt(to - 1)
    const after = from === to && step < 0 ? list.jobAt(cut) : other.jobAt(to)
    const even = this.workAt(list, cut) + this.workAt(other, to) - this.workAt(other, from)
    const price = list === other ? 0 : FITTED.imbalance * this.random.fraction()
    let fittest = cut
    let least = Infinity
    for (let end = cut + step, left = FITTED.reach; left > 0 && end >= 0 && end <= list.size; end += step, left--) {
      const last = list.jobAt(end - 1)
      const next = list.jobAt(end)
      const added = this.setup(list, last, after) + this.setup(list, before, next) - this.setup(list, last, next)
      const cost = added + price * Math.abs(this.workAt(list, end) - even)
      if (cost >= least) continue
      least = cost
      fittest = end
    }
    return fittest
  }

  private setup({ machine }: JobList, previous: number, job: number): number {
    const setup = job === NO_JOB ? 0 : setupAfter(this.solution.problem, machine, previous, job)
    return setup === BARRED ? Infinity : setup
  }

  private workAt({ jobs }: JobList, cut: number): number {
    const { workEnd } = this.solution.times
    return cut > 0 ? workEnd[jobs[cut - 1]] : 0
  }

  private exchange(one: JobList, start: number, end: number, other: JobList, from: number, to: number): boolean {
    if (start === end && from === to) return false
    if (one !== other) {
      this.splice(one, start, end, other, from, to)
      this.splice(other, from, to, one, start, end)
      return true
    }
    if (to <= start) return this.swapWithin(one, from, to, start, end)
    return from >= end && this.swapWithin(one, start, end, from, to)
  }

  private splice(own: JobList, start: number, end: number, other: JobList, from: number, to: number): void {
    const list = this.candidate.rewrite(own.machine)
    list.append(own, 0, start)
    list.append(other, from, to)
    list.append(own, end, own.size)
  }

  /** The first segment is the earlier. */
  private swapWithin(own: JobList, start: number, end: number, from: number, to: number): boolean {
    if (end === from && (start === end || from === to)) return false
    const list = this.candidate.rewrite(own.machine)
    list.append(own, 0, start)
    list.append(own, from, to)
    list.append(own, end, from)
    list.append(own, start, end)
    list.append(own, to, own.size)
    return true
  }
}
