import { METHODS, type Method } from '../domain/schedule/methods.ts'
import type { StudyDesign, StudyProgress, StudyRow } from '../domain/study.ts'
import { problemOfInstance, uniformInstance, type Instance } from '../solver/instance.ts'
import { Random } from '../solver/random.ts'
import type { Solver, SolveRequest, SolverRun } from '../solver/runtime/protocol.ts'

/** Instances draw from streams of the seed that no replica uses. */
const FIRST_INSTANCE_STREAM = 1_000_000

/** The limits are Optimize's. The paper's methods run to their end. */
export type StudyEffort = Pick<SolveRequest, 'threads' | 'timeLimit' | 'iterationLimit' | 'paper'>

export interface StudyRun {
  /** After `cancel`, the instances that every method had finished. */
  result: Promise<StudyRow[]>
  cancel(): void
}

/** An instance, counted from 1, is the same however many the study has. */
function studyInstance(design: StudyDesign, instance: number): Instance {
  return uniformInstance(design, new Random(design.seed, FIRST_INSTANCE_STREAM + instance))
}

/** The paper's experiment: every method on each of some random instances. */
export function startStudy(
  solver: Solver,
  design: StudyDesign,
  effort: StudyEffort,
  onProgress: (progress: StudyProgress) => void,
): StudyRun {
  const startedAt = performance.now()
  const rows: StudyRow[] = []
  let running: SolverRun | null = null
  let cancelled = false
  let secondsPerRow: number | null = null
  const elapsed = (): number => (performance.now() - startedAt) / 1000

  function report(method: Method): void {
    const fraction = (rows.length + METHODS.indexOf(method) / METHODS.length) / design.instances
    const secondsLeft = secondsPerRow && Math.max(0, secondsPerRow * design.instances - elapsed())
    onProgress({ rows, method, fraction, secondsLeft })
  }

  async function run(): Promise<StudyRow[]> {
    for (let instance = 1; instance <= design.instances; instance++) {
      const problem = problemOfInstance(studyInstance(design, instance))
      const row = { instance, lowerBound: 0, makespan: {}, seconds: {} } as StudyRow
      for (const method of METHODS) {
        report(method)
        // The bound is the same for all, and would only blur the run times of the paper's methods.
        const limits = method === 'optimize' ? {} : { timeLimit: null, iterationLimit: null, skipBound: true }
        const request = { ...effort, ...limits, problem, method, seed: design.seed, initial: null, keepInitial: false }
        running = solver.solve(request)
        const { score, seconds, lowerBound } = await running.result
        if (cancelled) return rows
        row.makespan[method] = score.makespan
        row.seconds[method] = seconds
        row.lowerBound = Math.max(row.lowerBound, lowerBound)
      }
      rows.push(row)
      secondsPerRow = elapsed() / rows.length
    }
    return rows
  }

  return {
    result: run(),
    cancel() {
      cancelled = true
      running?.cancel()
    },
  }
}
