import type { Wait } from '../../scheduling/terms.ts'
import type { Instant, Seconds } from '../calendar/time.ts'
import { quantityLeft, type Order, type Wash } from '../orders/plan.ts'
import type { Shop } from '../shop/shop.ts'

/** An order on a machine, with its set-up. Either may span a pause, so their working times are given too. */
export interface Operation {
  /** For an order in lots, the lot that stands in for it. */
  order: Order
  family: string
  /** Its name when the schedule was made. `machineNow` gives today's. */
  machine: string
  machineKey: string
  /** The machine's position in the shop. */
  lane: number
  /** What the set-up changes from, blank on a machine that has run nothing, and to. */
  changeFrom: string
  changeTo: string
  setupStart: Instant
  setupEnd: Instant
  start: Instant
  end: Instant
  setupSeconds: Seconds
  runSeconds: Seconds
  /** Why the machine stood idle before the set-up, if it did. */
  waitedFor: Wait | null
  /** How long after its due date it ends; 0 when on time. */
  lateness: Seconds
  /** Started or kept by a replan: it is in no sequence and cannot be moved. */
  fixed: boolean
  /** Kept by a replan, and over by then. */
  past: boolean
  /** Past work that left some of its order to be made later or elsewhere. The order is counted where it ends. */
  isPart: boolean
  /** The units that the record has of it, if it comes from there. */
  made: number | null
  /** What it holds from the start of its set-up to its end, or blank; and which copy, from 1. */
  tool: string
  toolCopy: number | null
  /** Who does its set-up, from 1. Null if that needs nobody, or is past. */
  setter: number | null
  /** The wash before its set-up, if any, and those that interrupt its run. */
  washes: readonly Wash[]
  /** Its set-up counts as a wash. */
  isWash: boolean
}

export function latenessOf({ due }: Order, end: Instant): Seconds {
  return Math.max(0, end - (due ?? Infinity))
}

/** The units that its times are for: what past work made, or else what is left of the order. */
export function quantityOf({ order, past, made }: Operation): number | null {
  return past && made !== null ? made : quantityLeft(order)
}

/** Today's name of the machine on which a schedule has an order; blank if there is none any more. */
export function machineNow({ machines }: Shop, operation: Pick<Operation, 'machineKey'> | undefined): string {
  return machines.find(({ key }) => key === operation?.machineKey)?.name ?? ''
}
