import type { Instant, Seconds } from '../calendar/time.ts'
import type { Attributes } from '../shop/row.ts'
import type { OrderStatus } from './status.ts'

/** Where the order stood at the entry's end. `not-started` denies what the schedule would have had assumed. */
export const WORK_STATES = ['not-started', 'setting-up', 'left-in-setup', 'running', 'stopped', 'done'] as const
export type WorkState = (typeof WORK_STATES)[number]

/** Both times of `reported` work are the floor's, and neither of `marked` work: those come from the schedule. */
export const WORK_SOURCES = ['assumed', 'marked', 'start-given', 'end-given', 'reported'] as const
export type WorkSource = (typeof WORK_SOURCES)[number]

/** An order's progress before a plan's record had anything of it. */
export interface OpeningProgress {
  status: OrderStatus
  done: number | null
  percentDone: number | null
  isPinned: boolean
}

/** A line of the record: this order was on this machine from then to then, and made so much. */
export interface WorkEntry {
  key: string
  orderKey: string
  /** Blank while it is not known. */
  machineKey: string
  /** These five are the order's, since the entry outlives it. */
  orderId: string
  product: string
  family: string
  attributes: Attributes
  due: Instant | null
  /** Null where no set-up is known. */
  setupStart: Instant | null
  /** Of the run. Either is null until a replan or the next day gives a mark its times. */
  start: Instant | null
  end: Instant | null
  /** Working time, by the calendar as it was then. */
  setupSeconds: Seconds
  runSeconds: Seconds
  /** In this entry alone: units of the order's quantity `outOf`, or per cent of an order that has none. */
  made: number
  outOf: number | null
  state: WorkState
  source: WorkSource
  opening: OpeningProgress
  /** As the schedule had them, so that they keep their numbers: see `Operation`. */
  toolCopy: number | null
  setter: number | null
}

export type TimedEntry = WorkEntry & { start: Instant; end: Instant }

export function isTimed(entry: WorkEntry): entry is TimedEntry {
  return entry.start !== null && entry.end !== null
}

/** When the machine turned to it. */
export function beginOf(entry: TimedEntry): Instant {
  return entry.setupStart ?? entry.start
}

export function isUnderWay({ state }: Pick<WorkEntry, 'state'>): boolean {
  return state === 'setting-up' || state === 'running'
}
