import { METHOD_LABELS, METHODS, OBJECTIVES, PAPER_DEFAULTS, type Method } from '../../../src-main/domain/methods.ts'
import { createThreadSolver } from '../../../src-main/solving/thread-solver.ts'
import { request } from '../../solving/requests.ts'
import { realPlant } from '../plants.ts'
import { assertReported, recomputePlant } from '../recompute.ts'
import { atMost, percentAbove, THREADS, type Findings, type Section } from '../section.ts'

const hours = (seconds: number) => (seconds / 3600).toFixed(2)

/** Every method on a generated plant with shifts, due dates and eligibility, and Optimize against its own long run. */
export const plant: Section = async (bench) => {
  const solver = createThreadSolver()
  const findings: Findings = { targets: [], tables: [] }
  for (const objective of OBJECTIVES) {
    const problem = { ...realPlant(), objective }
    const rows = [['Method', 'Weighted lateness, h', 'Late orders', 'Makespan, h', 'Bound, h', 'Set-up, h', 'Seconds']]
    const run = async (method: Method, seconds: number) => {
      const settings = { problem, method, threads: THREADS, timeLimit: bench.limit(seconds), paper: PAPER_DEFAULTS }
      const { sequences, score, lowerBound, seconds: used } = await solver.solve(request(settings)).result
      const actual = recomputePlant(problem, sequences)
      assertReported(score, lowerBound, actual)
      const times = [actual.makespan, lowerBound, score.setupTime].map(hours)
      rows.push([
        METHOD_LABELS[method],
        hours(actual.weightedTardiness),
        String(actual.late),
        ...times,
        used.toFixed(1),
      ])
      return actual
    }
    const short = []
    for (const method of METHODS) short.push(await run(method, 10))
    const long = await run('optimize', 120)

    const lateness = objective === 'tardiness' && short.at(-1).weightedTardiness + long.weightedTardiness > 0
    const figure = lateness ? 'weightedTardiness' : 'makespan'
    const gap = percentAbove(short.at(-1)[figure], long[figure])
    findings.targets.push(
      atMost(`${lateness ? 'lateness' : 'makespan'} at 10 s above its own at 120 s (${objective})`, gap, 1),
    )
    findings.tables.push({ title: `plant: 300 orders × 10 machines, objective ${objective}, stopped at 10 s`, rows })
  }
  await solver.close()
  return findings
}
