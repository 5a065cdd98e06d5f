import { hasMatrices } from '../../scheduling/matrices.ts'
import type { Problem, Solution } from '../../scheduling/problem.ts'
import { rowReader } from '../../scheduling/setup-rows.ts'
import { BARRED } from '../../scheduling/setup-table.ts'
import { mapShared } from '../../scheduling/shared-arrays.ts'
import { createOneOffDecoder } from './create-decoder.ts'

/** Past this many pairs of classes in all the machines' tables, LPT* takes its means over an even sample of them. */
const MOST_PAIRS_READ = 64e6
const PAIRS_SAMPLED = 4e6

export function lpt(problem: Problem): Solution {
  return createOneOffDecoder(problem).schedule(lptList(problem))
}

export function lptStar(problem: Problem): Solution {
  return createOneOffDecoder(problem).schedule(lptStarList(problem))
}

/** Jobs by run time, longest first. Where machines differ, the run time is the mean over the eligible ones. */
export function lptList(problem: Problem): Int32Array {
  return longestFirst(problem, () => ({ sum: 0, count: 1 }))
}

/** Jobs by run time plus the mean of the allowed set-ups into them: from each other job, and as a first job. */
export function lptStarList(problem: Problem): Int32Array {
  const { classCount, jobClass } = problem
  const jobsIn = new Int32Array(classCount)
  for (const each of jobClass) jobsIn[each]++

  const pairs = new Set(problem.setup).size * classCount ** 2
  const stride = pairs <= MOST_PAIRS_READ || hasMatrices(problem) ? 1 : Math.ceil(pairs / PAIRS_SAMPLED)
  let tablesRead = 0
  const columns = mapShared(problem.setup, (table) => {
    const columns = { sums: new Float64Array(classCount), counts: new Int32Array(classCount) }
    const rowOf = rowReader(table, classCount)
    for (let from = tablesRead++ % stride; from < classCount; from += stride)
      addRow(columns, rowOf(from), from, jobsIn[from], stride)
    return columns
  })
  return longestFirst(problem, (machine, job) => {
    const first = problem.firstSetup[machine][jobClass[job]]
    const sum = columns[machine].sums[jobClass[job]]
    const count = columns[machine].counts[jobClass[job]]
    return first === BARRED ? { sum, count } : { sum: sum + first, count: count + 1 }
  })
}

/** Counts a class's set-ups once for each of its jobs but the one that follows, and `weight` times over. */
function addRow(
  { sums, counts }: { sums: Float64Array; counts: Int32Array },
  row: Int32Array,
  from: number,
  jobs: number,
  weight: number,
): void {
  for (let to = 0; to < row.length; to++) {
    if (row[to] === BARRED) continue
    const predecessors = weight * (from === to ? jobs - 1 : jobs)
    sums[to] += row[to] * predecessors
    counts[to] += predecessors
  }
}

type SetupsInto = (machine: number, job: number) => { sum: number; count: number }

function longestFirst(problem: Problem, setupsInto: SetupsInto): Int32Array {
  const lengths = Float64Array.from(problem.jobClass, (_, job) => {
    // Whole numbers and a single division, so that equal means are equal here too and keep their input order.
    let total = 0
    let terms = 0
    for (let machine = 0; machine < problem.machineCount; machine++) {
      const run = problem.processing[machine][job]
      if (run === BARRED) continue
      const { sum, count } = setupsInto(machine, job)
      total += run * count + sum
      terms += count
    }
    return terms > 0 ? total / terms : 0
  })
  return Int32Array.from(lengths.keys()).sort((one, other) => lengths[other] - lengths[one] || one - other)
}
