import { METHOD_LABELS, METHODS, PAPER_DEFAULTS, type Method } from '../../../src-main/domain/schedule/methods.ts'
import { createThreadSolver } from '../../../src-main/solver/runtime/thread-solver.ts'
import { request } from '../../solver/runtime/requests.ts'
import { realPlant } from '../plants.ts'
import { assertReported, recomputePlant } from '../recompute.ts'
import { allOf, atMost, mean, percentAbove, THREADS, upTo, type Findings, type Section } from '../section.ts'

/** With due dates, results vary so much with the seed that one run could meet the target, or miss it, by luck. */
const CASES = [
  { name: 'makespan', objective: 'makespan', daysOfGrace: 0, seeds: [1] },
  { name: 'tardiness', objective: 'tardiness', daysOfGrace: 0, seeds: [1, 2, 3, 4, 5] },
  { name: 'tardiness, due a day later', objective: 'tardiness', daysOfGrace: 1, seeds: [1, 2, 3, 4, 5] },
] as const

/** The first release's mean over the five seeds. Its runs scatter by 21 h, so two standard errors of a mean are 19 h. */
const RELEASED_LATENESS_HOURS = 193
const NOISE_HOURS = 19

const hours = (seconds: number) => (seconds / 3600).toFixed(2)

/** Every method on a generated plant with shifts, due dates and eligibility, and Optimize against its own long run. */
export const plant: Section = async (bench) => {
  const solver = createThreadSolver()
  const findings: Findings = { targets: [], tables: [] }
  for (const { name, objective, daysOfGrace, seeds } of CASES) {
    const problem = { ...realPlant(daysOfGrace), objective }
    const rows = [['Method', 'Weighted lateness, h', 'Late orders', 'Makespan, h', 'Bound, h', 'Set-up, h', 'Seconds']]
    const run = async (method: Method, seconds: number, seed = 1, label = METHOD_LABELS[method]) => {
      const settings = {
        problem,
        method,
        seed,
        threads: THREADS,
        timeLimit: bench.limit(seconds),
        paper: PAPER_DEFAULTS,
      }
      const { sequences, score, lowerBound, seconds: used } = await solver.solve(request(settings)).result
      const actual = recomputePlant(problem, sequences)
      assertReported(score, lowerBound, actual)
      const times = [actual.makespan, lowerBound, score.setupTime].map(hours)
      rows.push([label, hours(actual.weightedTardiness), String(actual.late), ...times, used.toFixed(1)])
      return actual
    }
    for (const method of METHODS) if (method !== 'optimize') await run(method, 10)
    const short = []
    for (const seed of seeds) short.push(await run('optimize', 10, seed, `Optimize, seed ${seed}`))
    const long = await run('optimize', 120, 1, 'Optimize, 120 s')

    const meanOf = (figure: 'weightedTardiness' | 'makespan') => mean(short.map((each) => each[figure]))
    const what = `makespan at 10 s above its own at 120 s (${name})`
    if (name === 'tardiness') {
      const limit = RELEASED_LATENESS_HOURS + NOISE_HOURS
      findings.targets.push(upTo('mean weighted lateness at 10 s', meanOf('weightedTardiness') / 3600, limit, ' h', 1))
    } else findings.targets.push(atMost(what, percentAbove(meanOf('makespan'), long.makespan), 1))
    if (daysOfGrace > 0)
      findings.targets.push(
        allOf(
          `no order late (${name})`,
          short.map(({ late }) => late === 0),
        ),
      )
    findings.tables.push({ title: `plant: 300 orders × 10 machines, objective ${name}, stopped at 10 s`, rows })
  }
  await solver.close()
  return findings
}
