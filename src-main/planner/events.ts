import type { Method } from '../domain/schedule/methods.ts'
import type { OrderSequences, ScheduleInput } from '../domain/schedule/schedule.ts'
import type { RunningStudy } from '../domain/study.ts'
import type { WorkspaceChanges } from './workspace/state.ts'

export interface RunProgress {
  methods: Method[]
  /** Which of them is running. */
  index: number
  /** Of that method, from 0 to 1. */
  fraction: number
  secondsLeft: number | null
  lowerBound: number
  /** Present when that method's best schedule has improved. */
  sequences: OrderSequences | null
  /** With them, where machines share tools or setters. */
  turns?: string[]
}

export interface ImportProgress {
  import: string
  /** Of the file that is being opened, from 0 to 1. */
  share: number
}

export type PlannerEvent =
  | { type: 'workspace'; revision: number; changes: WorkspaceChanges }
  | { type: 'run-started'; methods: Method[]; input: ScheduleInput; inputKey: string }
  | { type: 'run-progress'; progress: RunProgress }
  | { type: 'run-result'; schedule: string }
  | { type: 'run-ended' }
  | ({ type: 'study-progress' } & RunningStudy)
  | { type: 'question-progress'; fraction: number; secondsLeft: number }
  | { type: 'study-ended' }
  | { type: 'import-progress'; progress: ImportProgress }
