import type { Fault } from '../../messages/fault.ts'
import type { Wait } from '../../scheduling/terms.ts'
import type { Instant, Seconds } from '../calendar/time.ts'

interface Times {
  machineKey: string
  start: Instant
  end: Instant
  /** The working time between the two, which may span a pause. */
  seconds: Seconds
  /** Why the machine stood idle before it, if it did. */
  waitedFor: Wait | null
}

interface OfOrder {
  /** Of a lot, its own: see `orderKeyOf`. */
  orderKey: string
  /** From 1; null for an order that is not in lots. */
  lot: number | null
}

export interface StoredSetup extends Times, OfOrder {
  kind: 'setup'
}

/** Its own fields are `Operation`'s. */
export interface StoredRun extends Times, OfOrder {
  kind: 'run'
  family: string
  changeFrom: string
  changeTo: string
  fixed: boolean
  past: boolean
  isPart: boolean
  made: number | null
  tool: string
  toolCopy: number | null
  setter: number | null
  isWash: boolean
}

export interface StoredWash extends Times {
  kind: 'wash'
}

export type StoredOperation = StoredSetup | StoredRun | StoredWash

/** A schedule's times as they were built, kept so that no later rule re-times a sheet that hung on the wall. */
export interface Timetable {
  /** Machine by machine, in running order. Before a run stand its washes, and its set-up if that takes time. */
  operations: StoredOperation[]
  unplanned: { orderKey: string; reason: Fault }[]
  /** As in `Timeline`. */
  workingSeconds: Seconds[]
}
