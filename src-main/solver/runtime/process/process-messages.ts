import type { SolveProgress, SolveRequest, SolveResult } from '../protocol.ts'

export type ToProcess = { type: 'solve'; id: number; request: SolveRequest } | { type: 'cancel'; id: number }

export type FromProcess =
  | { type: 'ready' }
  | { type: 'progress'; id: number; progress: SolveProgress }
  | { type: 'result'; id: number; result: SolveResult }
  /** `detail` is for the log. */
  | { type: 'failure'; id: number; detail: string }
