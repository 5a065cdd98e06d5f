import type { MachineRules } from '../../scheduling/machine-rules.ts'
import { NO_JOB, type Problem, type Sequences } from '../../scheduling/problem.ts'
import { NOWHERE } from '../search/solution/baseline.ts'
import { PreviousPlaces } from './previous-places.ts'
import { roundLateness, type ReplanScore } from './ranking.ts'

/** A machine's jobs with their totals. It is never changed, so a schedule is remembered by keeping a list of these. */
export interface PricedSequence {
  machine: number
  jobs: readonly number[]
  /** When its last job ends, in working time and on the clock. */
  work: number
  end: number
  setupTime: number
  tardiness: number
  /** The jobs that have kept their machine and their turn. */
  stayed: number
}

/** A schedule with its exact score as a replan. A change is priced by going through the machines that it touches. */
export class ReplanSolution {
  readonly problem: Problem
  readonly rules: MachineRules[]
  readonly sequences: PricedSequence[] = []
  /** [job]: or NOWHERE. */
  readonly machineOf: Int32Array
  readonly previous: PreviousPlaces

  constructor(problem: Problem, rules: MachineRules[], previous: Sequences) {
    this.problem = problem
    this.rules = rules
    this.machineOf = new Int32Array(problem.jobCount).fill(NOWHERE)
    this.previous = new PreviousPlaces(problem.jobCount, previous)
  }

  /** The sequences must keep every rule. */
  load(sequences: Sequences): void {
    this.machineOf.fill(NOWHERE)
    sequences.forEach((jobs, machine) => this.put(this.price(machine, jobs)!))
  }

  /** No job may leave the sequence that it replaces, except for another that is put too. */
  put(sequence: PricedSequence): void {
    this.sequences[sequence.machine] = sequence
    for (const job of sequence.jobs) this.machineOf[job] = sequence.machine
  }

  /** Null if the jobs break a rule there. */
  price(machine: number, jobs: readonly number[]): PricedSequence | null {
    const rules = this.rules[machine]
    let work = rules.ready
    let setupTime = 0
    let tardiness = 0
    let last = NO_JOB
    for (let turn = 0; turn < jobs.length; turn++) {
      const job = jobs[turn]
      work = rules.endAfter(last, work, job)
      if (work === Infinity) return null
      setupTime += rules.setupBetween(last, job)
      tardiness += rules.tardiness(job, work)
      last = job
    }
    const end = last === NO_JOB ? 0 : rules.clock.endOf(work)
    return {
      machine,
      jobs,
      work,
      end,
      setupTime,
      tardiness,
      stayed: this.previous.stayedOn(machine, jobs, jobs.length),
    }
  }

  /** The score, as it would be with these sequences in place of their machines' own. */
  score(one?: PricedSequence, other?: PricedSequence): ReplanScore {
    let unplaced = this.problem.jobCount
    let makespan = this.problem.makespanFloor
    let moved = this.previous.count
    let setupTime = 0
    let tardiness = 0
    for (let machine = 0; machine < this.sequences.length; machine++) {
      const sequence = one?.machine === machine ? one : other?.machine === machine ? other : this.sequences[machine]
      unplaced -= sequence.jobs.length
      makespan = Math.max(makespan, sequence.end)
      moved -= sequence.stayed
      setupTime += sequence.setupTime
      tardiness += sequence.tardiness
    }
    return { unplaced, weightedTardiness: roundLateness(tardiness), makespan, setupTime, moved }
  }
}

export function jobsOf(sequences: readonly PricedSequence[]): Sequences {
  return sequences.map(({ jobs }) => [...jobs])
}
