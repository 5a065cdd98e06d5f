import type { Instant, Seconds } from '../../calendar/time.ts'
import type { LabelKind } from '../../changeovers/changeover-table.ts'
import type { ShiftHours } from '../../shop/shop.ts'

/** Some of a kind of changeover: with `from` blank all those to `to`, and with both blank the whole table. */
export interface ChangeoverGroup extends LabelKind {
  from: string
  to: string
}

/** One difference from the real shop. A blank `machine` is every machine. */
export type ShopChange =
  | ({ kind: 'shift'; machine: string } & ShiftHours)
  | { kind: 'stop'; machine: string; from: Instant; to: Instant | null }
  | { kind: 'machine'; name: string; like: string; key: string }
  | ({ kind: 'setter' } & ShiftHours)
  | { kind: 'tool'; tool: string }
  | ({ kind: 'changeover'; percent: number } & ChangeoverGroup)

/** What a schedule is judged by when it is set beside another. */
export interface Outcome {
  unplaced: number
  lateOrders: number
  lateness: Seconds
  weightedLateness: Seconds
  finish: Instant
}

/** An order that ends at another time. Null is no place at all. */
export interface OrderEffect {
  key: string
  id: string
  customer: string
  due: Instant | null
  before: Instant | null
  after: Instant | null
}

export interface OrderEffects {
  /** Late or without a place before, and on time now. */
  rescued: OrderEffect[]
  /** Late now and by more than before, or without a place. */
  harmed: OrderEffect[]
}

/** Working time that the changes add, or below 0 take away. */
export interface HoursAdded {
  machines: Seconds
  setters: Seconds
}

/** Marks a schedule as made for a shop that does not exist. The names are those of its frozen input. */
export interface WhatIf extends OrderEffects {
  changes: ShopChange[]
  /** The fingerprint of the real shop and orders that the changes were laid over. */
  realFingerprint: string
  hours: HoursAdded
  /** The best that as much search found with no change. The orders rescued and harmed are against this. */
  unchanged: Outcome
  /** Whether that is another schedule than the one that it ran from. */
  isReplanned: boolean
}
