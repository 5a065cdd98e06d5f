import { setupAfter } from '../../../../scheduling/model.ts'
import type { Problem } from '../../../../scheduling/problem.ts'
import { BARRED } from '../../../../scheduling/setup-table.ts'
import type { Random } from '../../../random.ts'
import { batchNumbers } from '../batch-lists.ts'

const LIST_LENGTH = 12
/** In a larger shop, a job's neighbours are chosen from its own batch and a sample of this size. */
const MOST_COMPARED = 300

/** For each job: where it may run, and its cheapest predecessors and successors. Lists are made when first asked for. */
export class CandidateLists {
  readonly batchOf: Int32Array
  readonly batches: number[][] = []
  private readonly machines: (number[] | undefined)[]
  private readonly neighbours: (number[] | undefined)[]
  private readonly problem: Problem
  private readonly random: Random

  constructor(problem: Problem, random: Random) {
    this.problem = problem
    this.random = random
    this.batchOf = batchNumbers(problem)
    this.batchOf.forEach((batch, job) => (this.batches[batch] ??= []).push(job))
    this.machines = new Array<undefined>(problem.jobCount).fill(undefined)
    this.neighbours = new Array<undefined>(2 * problem.jobCount).fill(undefined)
  }

  machinesOf(job: number): number[] {
    return (this.machines[job] ??= this.findMachines(job))
  }

  /** Cheapest first. */
  neighboursOf(job: number, before: boolean): number[] {
    return (this.neighbours[2 * job + (before ? 1 : 0)] ??= this.findNeighbours(job, before))
  }

  private findMachines(job: number): number[] {
    return this.problem.processing.flatMap((runs, machine) => (runs[job] === BARRED ? [] : machine))
  }

  private findNeighbours(job: number, before: boolean): number[] {
    const { problem, random } = this
    const { jobCount, processing } = problem
    const machines = this.machinesOf(job)
    const sample = (jobs: number, at: (index: number) => number): number[] =>
      Array.from({ length: Math.min(jobs, MOST_COMPARED) }, (_, index) =>
        at(jobs > MOST_COMPARED ? random.below(jobs) : index),
      )
    const batch = this.batches[this.batchOf[job]]
    const others = new Set([...sample(batch.length, (index) => batch[index]), ...sample(jobCount, (other) => other)])
    const priced: { other: number; price: number }[] = []
    for (const other of others) {
      const machine = machines.find((each) => processing[each][other] !== BARRED)
      if (other === job || machine === undefined) continue
      const setup = before ? setupAfter(problem, machine, other, job) : setupAfter(problem, machine, job, other)
      if (setup !== BARRED) priced.push({ other, price: setup + random.fraction() })
    }
    return priced
      .sort((one, other) => one.price - other.price)
      .slice(0, LIST_LENGTH)
      .map(({ other }) => other)
  }
}
