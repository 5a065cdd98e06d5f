import type { Command } from 'commander'
import { gapPercent, gapToBound } from '../../domain/schedule/kpis.ts'
import { METHOD_LABELS } from '../../domain/schedule/methods.ts'
import { readInstanceFile } from '../../files/instance-file.ts'
import { describeFault } from '../../messages/fault.ts'
import type { Problem } from '../../scheduling/problem.ts'
import { solutionOf } from '../../scheduling/score.ts'
import type { SolveResult } from '../../solver/runtime/protocol.ts'
import { addSolverOptions, solveWithOptions, type SolverOptions } from './solver-options.ts'
import { textTable } from './text-table.ts'

export function define(command: Command): void {
  command.argument('<instance.json>', 'machines, processing times and set-up times')
  addSolverOptions(command).action(async (file: string, options: SolverOptions) => {
    const { problem, warnings } = readInstanceFile(file, options.objective)
    for (const warning of warnings) console.error(`Warning: ${describeFault(warning, 'en')}`)
    const result = await solveWithOptions(problem, options)
    console.log(options.json ? asJson(problem, options, result) : asText(problem, options, result))
  })
}

function asJson(problem: Problem, { method, seed }: SolverOptions, result: SolveResult): string {
  const { score, lowerBound, provenOptimal, seconds, sequences } = result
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
  })
}

function asText(problem: Problem, { method, seed }: SolverOptions, result: SolveResult): string {
  const { score, seconds, sequences } = result
  const machines = sequences.map((sequence, machine) => {
    const onlyThis = sequences.map((_, other) => (other === machine ? sequence : []))
    const { makespan, setupTime } = solutionOf(problem, onlyThis).score
    return [machine, makespan, setupTime, sequence.join(' ') || '(none)']
  })
  return [
    `${METHOD_LABELS[method]}, seed ${seed}, ${seconds.toFixed(2)} s`,
    `Makespan ${score.makespan}: ${verdict(problem, result)}`,
    ...(problem.due ? [`Weighted tardiness ${score.weightedTardiness}`] : []),
    '',
    textTable([['Machine', 'Ends', 'Set-up', 'Jobs (counted from 0)'], ...machines]),
  ].join('\n')
}

function verdict({ objective }: Problem, { score, lowerBound, provenOptimal }: SolveResult): string {
  if (provenOptimal) return objective === 'tardiness' ? 'proven optimal, with due dates first' : 'proven optimal'
  const gap = gapToBound(score.makespan, lowerBound)
  if (gap === 0) return 'the least possible'
  if (gap === null) return 'no lower bound above 0 is known'
  return `at most ${gapPercent(gap).toFixed(1)}% above the best possible (lower bound ${lowerBound})`
}
