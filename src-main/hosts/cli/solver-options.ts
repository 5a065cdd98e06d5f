import { Option, type Command } from 'commander'
import {
  DEFAULT_SEED,
  DEFAULT_TIME_LIMIT,
  METHOD_LABELS,
  METHODS,
  PAPER_DEFAULTS,
  type Method,
  type PaperParameters,
} from '../../domain/schedule/methods.ts'
import { OBJECTIVES, type Objective, type Problem } from '../../scheduling/problem.ts'
import type { Solver, SolveRequest, SolveResult } from '../../solver/runtime/protocol.ts'
import { createThreadSolver } from '../../solver/runtime/thread-solver.ts'
import { positiveSeconds, probability, wholeNumber } from './number-flags.ts'
import { progressText, StatusLine } from './status-line.ts'

/** The flags of every command that runs methods. */
export interface EffortOptions extends PaperParameters {
  seed: number
  threads?: number
  timeLimit?: number
  iterations?: number
  json?: boolean
}

/** The flags of `solve` and `plan`. */
export interface SolverOptions extends EffortOptions {
  method: Method
  objective?: Objective
}

export function addSolverOptions(command: Command): Command {
  command
    .addOption(new Option('--method <name>', 'how to schedule').choices(METHODS).default('optimize'))
    .addOption(new Option('--objective <name>', 'what to minimise').choices(OBJECTIVES))
  return addEffortOptions(command, `stop after this long (optimize: ${DEFAULT_TIME_LIMIT} unless given)`)
}

export function addEffortOptions(command: Command, timeLimitHelp: string): Command {
  const paper = PAPER_DEFAULTS
  return command
    .option('--time-limit <seconds>', timeLimitHelp, positiveSeconds)
    .option('--iterations <n>', 'stop optimize by work done, so that a seed repeats exactly', wholeNumber(1))
    .option('--seed <n>', 'seed of the random numbers', wholeNumber(0), DEFAULT_SEED)
    .option('--threads <n>', 'threads to use (default: one for each core)', wholeNumber(1))
    .option('--replicas <n>', 'independent runs of smc, ag and ag-mv', wholeNumber(1, 1000), paper.replicas)
    .option('--samples <n>', 'random lists in a replica of smc', wholeNumber(1), paper.samples)
    .option('--population <n>', 'individuals in a generation of ag and ag-mv', wholeNumber(2, 10_000), paper.population)
    .option('--generations <n>', 'generations after the first', wholeNumber(0), paper.generations)
    .option('--crossover-rate <p>', 'chance that two parents are crossed', probability, paper.crossoverRate)
    .option('--mutation-rate <p>', 'chance that a child has two jobs swapped', probability, paper.mutationRate)
    .option('--json', 'print JSON instead of a table')
}

export function effortOf(options: EffortOptions): Omit<SolveRequest, 'problem' | 'method'> {
  const { seed, replicas, samples, population, generations, crossoverRate, mutationRate } = options
  return {
    seed,
    threads: options.threads ?? null,
    timeLimit: options.timeLimit ?? null,
    iterationLimit: options.iterations ?? null,
    paper: { replicas, samples, population, generations, crossoverRate, mutationRate },
    initial: null,
    keepInitial: false,
  }
}

export function solveWithOptions(problem: Problem, options: SolverOptions): Promise<SolveResult> {
  const { method } = options
  return runInTerminal((solver, status) =>
    solver.solve({ problem, method, ...effortOf(options) }, ({ fraction, secondsLeft }) =>
      status.show(`${METHOD_LABELS[method]}: ${progressText(fraction, secondsLeft)}`),
    ),
  )
}

/** Runs something on a solver of its own. The first Ctrl+C cancels it, which keeps what it has found so far. */
export async function runInTerminal<Result>(
  start: (solver: Solver, status: StatusLine) => { result: Promise<Result>; cancel(): void },
): Promise<Result> {
  const solver = createThreadSolver()
  const status = new StatusLine()
  const run = start(solver, status)
  const interrupt = (): void => {
    status.clear()
    console.error('Interrupted: giving what has been found so far.')
    run.cancel()
  }
  process.once('SIGINT', interrupt)
  try {
    return await run.result
  } catch (error) {
    // A thread that dies is our defect, not bad input, so it must not end as a fault with exit code 2.
    throw (error as Error).cause ?? error
  } finally {
    process.off('SIGINT', interrupt)
    status.clear()
    await solver.close()
  }
}
