import type { Command } from 'commander'
import { gapPercent, gapToBound } from '../../domain/schedule/kpis.ts'
import { METHOD_LABELS } from '../../domain/schedule/methods.ts'
import { readInstanceFile } from '../../files/instance-file.ts'
import { describeFault, fault, type Fault } from '../../messages/fault.ts'
import { buildSchedule } from '../../scheduling/builder.ts'
import { modelOf } from '../../scheduling/model.ts'
import type { Problem } from '../../scheduling/problem.ts'
import type { Wait } from '../../scheduling/terms.ts'
import type { SolveResult } from '../../solver/runtime/protocol.ts'
import { addSolverOptions, solveWithOptions, type SolverOptions } from './solver-options.ts'
import { textTable } from './text-table.ts'

interface JobTimes {
  job: number
  machine: number
  setupStart: number
  start: number
  end: number
  setup: number
  waitedFor: Wait | null
}

/** A result with each machine's jobs as the builder times them. */
interface Outcome extends SolveResult {
  times: JobTimes[][]
  unplaced: number[]
}

export function define(command: Command): void {
  command.argument('<instance.json>', 'machines, processing times and set-up times')
  addSolverOptions(command).action(async (file: string, options: SolverOptions) => {
    const { problem, warnings } = readInstanceFile(file, options.objective)
    warnings.forEach(warn)
    const result = await solveWithOptions(problem, options)
    const placed = new Set(result.sequences.flat())
    const unplaced = [...problem.jobClass.keys()].filter((job) => !placed.has(job))
    if (unplaced.length > 0)
      warn(fault('instance-in-file', { file, cause: fault('instance-left-out', { jobs: unplaced.join(', ') }) }))
    console.log(
      (options.json ? asJson : asText)(problem, options, { ...result, times: timesOf(problem, result), unplaced }),
    )
  })
}

function warn(warning: Fault): void {
  console.error(`Warning: ${describeFault(warning, 'en')}`)
}

function timesOf(problem: Problem, result: SolveResult): JobTimes[][] {
  return buildSchedule(modelOf(problem), result).operations.map((operations, machine) =>
    operations.flatMap(({ kind, job, start, end }, place) => {
      if (kind === 'setup') return []
      const first = operations[operations[place - 1]?.job === job ? place - 1 : place]
      const setup = first.kind === 'setup' ? first.work : 0
      return { job, machine, setupStart: first.start, start, end, setup, waitedFor: first.waitedFor }
    }),
  )
}

function asJson(problem: Problem, { method, seed }: SolverOptions, result: Outcome): string {
  const { score, lowerBound, provenOptimal, seconds, sequences, times, unplaced } = result
  const setupStarts = new Array<number | null>(problem.jobCount).fill(null)
  for (const { job, setupStart } of times.flat()) setupStarts[job] = setupStart
  return JSON.stringify({
    method,
    seed,
    makespan: score.makespan,
    lowerBound,
    provenOptimal,
    ...(problem.due && { weightedTardiness: score.weightedTardiness }),
    setupTime: score.setupTime,
    seconds: Number(seconds.toFixed(3)),
    sequences,
    ...(problem.side && { setupStarts }),
    ...(unplaced.length > 0 && { unplaced }),
  })
}

function asText(problem: Problem, { method, seed }: SolverOptions, result: Outcome): string {
  const { score, seconds, sequences, times } = result
  const machines = times.map((jobs, machine) => [
    machine,
    jobs.at(-1)?.end ?? 0,
    jobs.reduce((sum, { setup }) => sum + setup, 0),
    sequences[machine].join(' ') || '(none)',
  ])
  return [
    `${METHOD_LABELS[method]}, seed ${seed}, ${seconds.toFixed(2)} s`,
    `Makespan ${score.makespan}: ${verdict(problem, result)}`,
    ...(problem.due ? [`Weighted tardiness ${score.weightedTardiness}`] : []),
    '',
    textTable([['Machine', 'Ends', 'Set-up', 'Jobs (counted from 0)'], ...machines]),
    ...(problem.side ? ['', jobTable(times.flat())] : []),
  ].join('\n')
}

/** Where machines share something, the sequences alone do not tell when a job starts. */
function jobTable(times: JobTimes[]): string {
  const rows = times.map((each) => [
    each.machine,
    each.job,
    each.setupStart,
    each.start,
    each.end,
    each.waitedFor ?? '',
  ])
  return textTable([['Machine', 'Job', 'Set-up from', 'Run from', 'Ends', 'Waited for'], ...rows])
}

function verdict({ objective }: Problem, { score, lowerBound, provenOptimal }: SolveResult): string {
  if (provenOptimal) return objective === 'tardiness' ? 'proven optimal, with due dates first' : 'proven optimal'
  const gap = gapToBound(score.makespan, lowerBound)
  if (gap === 0) return 'the least possible'
  if (gap === null) return 'no lower bound above 0 is known'
  return `at most ${gapPercent(gap).toFixed(1)}% above the best possible (lower bound ${lowerBound})`
}
