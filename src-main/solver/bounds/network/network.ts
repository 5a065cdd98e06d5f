import type { MatrixProblem } from '../../../scheduling/problem.ts'
import { BARRED } from '../../../scheduling/setup-table.ts'
import { sameValues } from '../../../scheduling/shared-arrays.ts'
import { leastOverMachines } from '../job-bounds.ts'

/**
 * A problem with the machines forgotten: each job only picks what comes before it. That is a source: a family, or the
 * start of a machine. Families come first among the sources, under their own numbers.
 */
export interface Network {
  familyCount: number
  sourceCount: number
  /** [source]: how many jobs can follow it. For a family, the number of its own jobs. */
  supply: number[]
  /** [family]: the least weighted run time of its jobs. */
  runs: Float64Array
  /** [family * sourceCount + source]: the least weighted time that following the source adds to the run. */
  cost: Float64Array
}

export function* buildNetwork(problem: MatrixProblem, weights: Float64Array): Generator<void, Network> {
  const { classCount: familyCount, jobClass, processing, setup, firstSetup } = problem
  const weighted = processing.map((times, machine) =>
    Float64Array.from(times, (run) => (run === BARRED ? Infinity : weights[machine] * run)),
  )
  const leastRun = leastOverMachines(weighted)
  const runs = new Float64Array(familyCount)
  const supply = new Array<number>(familyCount).fill(0)
  jobClass.forEach((family, job) => {
    runs[family] += leastRun[job]
    supply[family]++
  })

  const kinds: number[] = []
  for (const machine of processing.keys()) {
    const kind = kinds.findIndex(
      (other) =>
        weights[other] === weights[machine] &&
        [processing, setup, firstSetup].every((arrays) => sameValues(arrays[other], arrays[machine])),
    )
    if (kind >= 0) supply[familyCount + kind]++
    else {
      kinds.push(machine)
      supply.push(1)
    }
  }

  const sourceCount = supply.length
  const cost = new Float64Array(familyCount * sourceCount).fill(Infinity)
  for (const [kind, machine] of kinds.entries()) {
    // What a job of the family loses, at least, by running here and not where it weighs least.
    const detour = new Float64Array(familyCount).fill(Infinity)
    jobClass.forEach(
      (family, job) => (detour[family] = Math.min(detour[family], weighted[machine][job] - leastRun[job])),
    )
    const offer = (source: number, family: number, time: number): void => {
      const arc = family * sourceCount + source
      if (time !== BARRED) cost[arc] = Math.min(cost[arc], weights[machine] * time + detour[family])
    }
    for (let from = 0; from < familyCount; from++) {
      offer(familyCount + kind, from, firstSetup[machine][from])
      if (detour[from] === Infinity) continue
      for (let to = 0; to < familyCount; to++)
        if (from !== to || supply[from] > 1) offer(from, to, setup[machine][from * familyCount + to])
    }
    yield
  }
  return { familyCount, sourceCount, supply, runs, cost }
}
