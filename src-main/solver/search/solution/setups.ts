import type { Problem } from '../../../scheduling/problem.ts'
import { rowReader } from '../../../scheduling/setup-rows.ts'
import {
  BARRED,
  factoredSetup,
  isMatrix,
  type FactoredSetups,
  type SetupMatrix,
  type SetupTable,
} from '../../../scheduling/setup-table.ts'

/** What BARRED reads as in an unsigned array: so long that no comparison of costs ever prefers it. */
export const FORBIDDEN = BARRED >>> 0

/** The same memory, in which BARRED reads as FORBIDDEN. */
export function unsigned({ buffer, byteOffset, length }: Int32Array): Uint32Array {
  return new Uint32Array(buffer, byteOffset, length)
}

/** Past this many classes, reading every pair takes seconds, so what only guides the search is taken from a sample. */
const MOST_CLASSES_READ = 1500
const CLASSES_SAMPLED = 500

/**
 * A set-up table as the search reads it. Past the problem's classes, `from` may be a machine's start, and `to` the end
 * of a sequence, which takes no set-up.
 */
export class Setups {
  /** [from * stride + to]; null where the table is factored, and `lookUp` must be asked. */
  readonly matrix: Uint32Array | null
  readonly stride: number
  /** Every so many rows make a sample; 1 where all can be read. */
  readonly sampleStep: number
  private readonly problem: Problem
  private readonly table: SetupTable

  constructor(problem: Problem, table: SetupTable) {
    this.problem = problem
    this.table = table
    this.stride = problem.classCount + 1
    this.sampleStep = problem.classCount > MOST_CLASSES_READ ? Math.ceil(problem.classCount / CLASSES_SAMPLED) : 1
    this.matrix = isMatrix(table) ? padded(problem, table) : null
  }

  lookUp(from: number, to: number): number {
    const { classCount, firstSetup } = this.problem
    if (to === classCount) return 0
    if (from >= classCount) return firstSetup[from - classCount][to] >>> 0
    return factoredSetup(this.table as FactoredSetups, from, to) >>> 0
  }

  /** Reads the set-ups into every class. A row is good until the next is asked for. */
  rows(): (from: number) => Uint32Array {
    const { classCount, firstSetup } = this.problem
    const rowOf = rowReader(this.table, classCount)
    return (from) => unsigned(from < classCount ? rowOf(from) : firstSetup[from - classCount])
  }
}

function padded({ classCount, machineCount, firstSetup }: Problem, matrix: SetupMatrix): Uint32Array {
  const table = new Uint32Array((classCount + machineCount) * (classCount + 1))
  for (let from = 0; from < classCount; from++) {
    table.set(matrix.subarray(from * classCount, (from + 1) * classCount), from * (classCount + 1))
  }
  firstSetup.forEach((row, machine) => table.set(row, (classCount + machine) * (classCount + 1)))
  return table
}
