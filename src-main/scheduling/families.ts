import type { MatrixProblem } from './problem.ts'
import { mapShared } from './shared-arrays.ts'

/**
 * The same problem with look-alike classes merged, which finds the families hidden in a job-by-job matrix.
 * Jobs keep their numbers and every schedule keeps its score. Classes that no job has are dropped.
 */
export function mergeClasses(problem: MatrixProblem): MatrixProblem {
  const { classCount } = problem
  const jobsIn = new Int32Array(classCount)
  for (const jobClass of problem.jobClass) jobsIn[jobClass]++
  const used = [...jobsIn.keys()].filter((jobClass) => jobsIn[jobClass] > 0)
  const matrices = [...new Set(problem.setup)]
  const firstSetups = [...new Set(problem.firstSetup)]

  // The diagonal of a class with one job is never paid, so it may differ from the family's own.
  const alikeIn = (matrix: Int32Array, one: number, other: number): boolean => {
    const within = matrix[one * classCount + other]
    return (
      matrix[other * classCount + one] === within &&
      [one, other].every((each) => jobsIn[each] < 2 || matrix[each * classCount + each] === within) &&
      used.every(
        (third) =>
          third === one ||
          third === other ||
          (matrix[one * classCount + third] === matrix[other * classCount + third] &&
            matrix[third * classCount + one] === matrix[third * classCount + other]),
      )
    )
  }
  const alike = (one: number, other: number): boolean =>
    firstSetups[0][one] === firstSetups[0][other] &&
    matrices.every((matrix) => alikeIn(matrix, one, other)) &&
    firstSetups.every((first) => first[one] === first[other])

  const families: number[][] = []
  const familyOf = new Int32Array(classCount)
  for (const jobClass of used) {
    let family = families.findIndex((members) => alike(members[0], jobClass))
    if (family < 0) family = families.push([]) - 1
    families[family].push(jobClass)
    familyOf[jobClass] = family
  }
  if (families.length === classCount) return problem

  const mergeMatrix = (matrix: Int32Array): Int32Array => {
    const merged = new Int32Array(families.length ** 2)
    families.forEach(([from], row) =>
      families.forEach(
        (to, column) => (merged[row * families.length + column] = matrix[from * classCount + to.at(-1)!]),
      ),
    )
    return merged
  }
  return {
    ...problem,
    classCount: families.length,
    jobClass: problem.jobClass.map((jobClass) => familyOf[jobClass]),
    setup: mapShared(problem.setup, mergeMatrix),
    firstSetup: mapShared(problem.firstSetup, (first) => Int32Array.from(families, ([member]) => first[member])),
  }
}
