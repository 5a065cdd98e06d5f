import type { Method, PaperParameters, TracePoint } from '../../domain/schedule/methods.ts'
import type { Problem, Sequences, Solution } from '../../scheduling/problem.ts'

export interface SolveRequest {
  problem: Problem
  method: Method
  seed: number
  /** Null uses every core, or fewer for a problem that takes much memory. */
  threads: number | null
  /** Seconds. Null lets a paper's method run to its end and gives Optimize its default. */
  timeLimit: number | null
  /** When the user asked, as `Date.now`. If stating the problem took long, that counts against Optimize's limit. */
  askedAt?: number
  /** Stops Optimize by work done instead of by the clock, so that a seed repeats exactly. */
  iterationLimit: number | null
  paper: PaperParameters
  /** Where Optimize starts from. It may lack jobs or break rules; what is still valid of it is used. */
  initial: Sequences | null
  /** With `initial`, in a problem with side constraints: the `formerStarts` that rebuild it. */
  initialStarts?: number[]
  /** For a replan: a job leaves its place in `initial` only where that pays; see `ReplanRanking`. */
  keepInitial: boolean
  /** With `keepInitial`: what each job that is moved must save, of makespan or of set-up time. By default, anything. */
  leastGain?: number
  /** Leaves the bound at the floor and proves nothing, so that `seconds` is the method's alone. */
  skipBound?: boolean
}

export interface SolveProgress {
  /** From 0 to 1. */
  fraction: number
  seconds: number
  secondsLeft: number | null
  lowerBound: number
  /** Present when the best schedule has improved since the last report. */
  best: Solution | null
}

export interface SolveResult extends Solution {
  /** No schedule of the placed jobs has a smaller makespan. */
  lowerBound: number
  /** No schedule is better on the problem's objective. */
  provenOptimal: boolean
  seconds: number
  cancelled: boolean
  trace: TracePoint[]
}

export interface SolverRun {
  /** Rejects with a FaultError if the solver dies. */
  result: Promise<SolveResult>
  /** Ends the run early; `result` then holds the best schedule so far. */
  cancel(): void
}

export interface Solver {
  /** Begins whatever takes time to start, while the caller is still stating the problem. */
  prepare?(): void
  solve(request: SolveRequest, onProgress?: (progress: SolveProgress) => void): SolverRun
  close(): Promise<void>
}

/** The solver's process as a host started it. Messages are structured clones, with no shared memory. */
export interface SolverProcess {
  send(message: unknown): void
  onMessage(listener: (message: unknown) => void): void
  onExit(listener: () => void): void
  kill(): void
}
