import { NO_JOB } from '../../scheduling/problem.ts'
import type { Random } from '../random.ts'
import { NOWHERE } from '../search/solution/baseline.ts'
import type { PricedSequence, ReplanSolution } from './replan-solution.ts'

/** The new sequences of the one or two machines that a move touches. */
export type Neighbour = [PricedSequence, PricedSequence?]

const ODDS = { looseJob: 0.5, restore: 0.3, sameMachine: 0.2, swap: 0.5, batch: 0.2, block: 0.15, cheapestPlace: 0.5 }
const LONGEST_BLOCK = 4
/** Jobs drawn in looking for one that is new, unplaced or on another machine, and so can move at no price. */
const DRAWS = 12

/** Draws moves that relocate, swap or restore a job, a few jobs or a batch. */
export class Neighbours {
  private readonly solution: ReplanSolution
  private readonly random: Random

  constructor(solution: ReplanSolution, random: Random) {
    this.solution = solution
    this.random = random
  }

  /** Null if the move that was drawn breaks a rule. */
  draw(): Neighbour | null {
    const { solution, random } = this
    const job = this.drawJob()
    const from = solution.machineOf[job]
    const home = solution.previous.machineOf[job]
    const restores = home !== NOWHERE && this.chance(ODDS.restore)
    const stays = from !== NOWHERE && this.chance(ODDS.sameMachine)
    const to = restores ? home : stays ? from : random.below(solution.sequences.length)
    if (!solution.rules[to].canRun(job)) return null

    const target = solution.sequences[to].jobs.slice()
    const source = from === NOWHERE ? [job] : from === to ? target : solution.sequences[from].jobs.slice()
    const [leftAt, leaving] = this.takeBlock(source, source.indexOf(job))
    const swaps = from !== NOWHERE && target.length > 0 && this.chance(ODDS.swap)
    const [freedAt, returning] = swaps ? this.takeBlock(target, random.below(target.length)) : [NOWHERE, []]
    this.insert(leaving, to, target, freedAt, restores)
    if (swaps) this.insert(returning, from, source, leftAt, restores)

    const one = solution.price(to, target)
    if (!one || from === NOWHERE || from === to) return one && [one]
    const other = solution.price(from, source)
    return other && [one, other]
  }

  private drawJob(): number {
    const { machineOf, previous } = this.solution
    let job = this.random.below(machineOf.length)
    for (let left = this.chance(ODDS.looseJob) ? DRAWS : 0; left > 0; left--) {
      if (machineOf[job] !== previous.machineOf[job] || machineOf[job] === NOWHERE) break
      job = this.random.below(machineOf.length)
    }
    return job
  }

  /** Takes out the job at that place, alone, with its batch or with a few that follow it; and says where from. */
  private takeBlock(jobs: number[], place: number): [number, number[]] {
    const { jobClass } = this.solution.problem
    let [start, end] = [place, place + 1]
    if (this.chance(ODDS.batch)) {
      while (start > 0 && jobClass[jobs[start - 1]] === jobClass[jobs[place]]) start--
      while (end < jobs.length && jobClass[jobs[end]] === jobClass[jobs[place]]) end++
    } else if (this.chance(ODDS.block)) end += 1 + this.random.below(LONGEST_BLOCK - 1)
    return [start, jobs.splice(start, end - start)]
  }

  /** `vacancy` is where other jobs have just left, or NOWHERE. */
  private insert(block: number[], machine: number, jobs: number[], vacancy: number, restores: boolean): void {
    let place = vacancy
    if (restores && this.solution.previous.machineOf[block[0]] === machine) place = this.oldPlace(block[0], jobs)
    else if (this.chance(ODDS.cheapestPlace)) place = this.cheapestPlace(block, machine, jobs)
    else if (vacancy === NOWHERE) place = this.random.below(jobs.length + 1)
    jobs.splice(place, 0, ...block)
  }

  /** Any place between the jobs that were nearest before it and after it. */
  private oldPlace(job: number, jobs: number[]): number {
    const [first, last] = this.solution.previous.oldGap(job, jobs, jobs.length)
    return first + this.random.below(last - first + 1)
  }

  /** Any of those that add the least set-up time. */
  private cheapestPlace(block: number[], machine: number, jobs: number[]): number {
    const rules = this.solution.rules[machine]
    const last = block[block.length - 1]
    let cheapest = 0
    let least = Infinity
    let ties = 0
    for (let place = 0; place <= jobs.length; place++) {
      const before = place > 0 ? jobs[place - 1] : NO_JOB
      let added = rules.setupBetween(before, block[0])
      if (place < jobs.length) added += rules.setupBetween(last, jobs[place]) - rules.setupBetween(before, jobs[place])
      if (added < least) {
        least = added
        ties = 0
      }
      if (added === least && this.random.below(++ties) === 0) cheapest = place
    }
    return cheapest
  }

  private chance(probability: number): boolean {
    return this.random.fraction() < probability
  }
}
