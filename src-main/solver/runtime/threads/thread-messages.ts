import type { Solution } from '../../../scheduling/problem.ts'
import type { SolveRequest } from '../protocol.ts'

/** One thread's share of a run. */
export interface Assignment {
  request: SolveRequest
  /** The method's list schedule. In a replan or with side constraints, the run's first schedule. */
  listed: Solution
  threadIndex: number
  threadCount: number
  /** On the clock of `now`. */
  startedAt: number
  lowerBound: number
}

export type ToThread =
  | { type: 'start'; assignment: Assignment }
  | { type: 'stop' }
  | { type: 'bound'; lowerBound: number }
  /** The best that any thread has found. */
  | { type: 'best'; solution: Solution }

/** The best schedule of one source, a replica or a searching thread. It replaces that source's earlier ones. */
export interface Finding {
  source: number
  solution: Solution
}

export interface Report {
  /** How much of the assignment is done, where the assignment can tell. */
  fraction: number
  findings: Finding[]
  /** The last report of an assignment: the thread is free again. */
  finished: boolean
}

/** Seconds on a clock that all threads share and that setting the computer's time does not move. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e9
}
