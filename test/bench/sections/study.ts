import { METHOD_LABELS, PAPER_DEFAULTS, type Method } from '../../../src-main/domain/schedule/methods.ts'
import { PAPER_DESIGN, STUDY_TIME_LIMIT, summarizeStudy } from '../../../src-main/domain/study.ts'
import { startStudy } from '../../../src-main/planner/study.ts'
import type { Solver } from '../../../src-main/solver/runtime/protocol.ts'
import { createThreadSolver } from '../../../src-main/solver/runtime/thread-solver.ts'
import { assertReported, recomputePlant } from '../recompute.ts'
import { allOf, mean, percent, percentAbove, THREADS, type Section } from '../section.ts'

/** A solver whose every result is worked out again. */
function checked(solver: Solver): Solver {
  return {
    ...solver,
    solve(request) {
      const run = solver.solve(request)
      const result = run.result.then((solved) => {
        assertReported(solved.score, solved.lowerBound, recomputePlant(request.problem, solved.sequences))
        return solved
      })
      return { ...run, result }
    },
  }
}

export const study: Section = async (bench) => {
  const solver = checked(createThreadSolver())
  const effort = {
    threads: THREADS,
    timeLimit: bench.limit(STUDY_TIME_LIMIT),
    iterationLimit: null,
    paper: PAPER_DEFAULTS,
  }
  const design = { ...PAPER_DESIGN, instances: Math.ceil(bench.limit(PAPER_DESIGN.instances)) }
  const rows = await startStudy(solver, design, effort, () => {}).result
  await solver.close()

  const aboveAgMv = (method: Method, least: number, most: number) => {
    const above = mean(rows.map(({ makespan }) => percentAbove(makespan[method], makespan['ag-mv'])))
    const what = `${METHOD_LABELS[method]} above AG+MV`
    return { what, target: `${least}–${most}%`, measured: percent(above), met: above >= least && above <= most }
  }
  const beaten = ({ makespan: { optimize, ...paper } }) => Math.min(...Object.values<number>(paper)) < paper['ag-mv']
  const summary = summarizeStudy(rows).map((each) => [
    METHOD_LABELS[each.method],
    each.meanPercent.toFixed(2),
    each.paperPercent ?? '-',
    each.timesBest,
    each.meanSeconds.toFixed(3),
  ])
  return {
    targets: [
      aboveAgMv('ag', 7, 10),
      aboveAgMv('smc', 7, 10),
      aboveAgMv('lpt-star', 12, 16),
      allOf(
        "AG+MV the best of the paper's methods",
        rows.map((row) => !beaten(row)),
      ),
    ],
    tables: [
      {
        title: `study: ${rows.length} instances of 50 × 5`,
        rows: [['Method', 'Mean %MSC', 'In the paper', 'Times best', 'Mean seconds'], ...summary],
      },
    ],
  }
}
