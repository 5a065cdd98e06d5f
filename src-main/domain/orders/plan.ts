import type { Objective } from '../../scheduling/problem.ts'
import { currentInstant, HOUR, startOfDay, toInstant, toWall, type Instant, type Seconds } from '../calendar/time.ts'
import { newKey, type Attributes, type Row } from '../shop/row.ts'
import type { OrderStatus } from './status.ts'
import type { WorkEntry } from './work-entry.ts'

export { ORDER_STATUSES, type OrderStatus } from './status.ts'

export interface Order extends Row {
  id: string
  product: string
  /** Blank takes the product's, as do `rate` and each attribute. */
  family: string
  attributes: Attributes
  /** Of the whole order at speed 1. It wins over quantity and rate. */
  duration: Seconds | null
  quantity: number | null
  /** Units an hour. */
  rate: number | null
  /** Units made so far. With `percentDone` and `status`, it follows the plan's record once that has the order. */
  done: number | null
  /** Progress of an order that has no quantity, 0 to 100. */
  percentDone: number | null
  /** A date with no time is kept as the midnight that ends it. */
  due: Instant | null
  release: Instant | null
  /** A weight of its lateness, or a rank: see `priorities.ts`. */
  priority: number | null
  /** Where it may run; none means anywhere. */
  machines: string[]
  pinnedMachine: string
  /** The start of the run. Its set-up comes before. */
  pinnedStart: Instant | null
  /** A started order goes on first on its pinned machine, with no new set-up. */
  status: OrderStatus
  customer: string
  notes: string
  /** Units in each lot; blank takes the product's, and 0 keeps it whole. */
  lotSize: number | null
  /** Its run must end before the machine next stops. Its product or its machine may say so too. */
  noPause: boolean
  /** What is left of it is not scheduled. */
  onHold: boolean
  /** The imported status that put it on hold, which a later one may lift; blank if the planner did. */
  holdStatus: string
  /** Its first lots, as far as any was split by hand, pinned or begun. The others follow from the lot size. */
  lots: Lot[]
  /** Only on a lot that stands in for its order: see `lots.ts`. It is never stored. */
  lot?: { number: number; count: number; size: number; order: Order }
}

/** `size` and `made` are units, or per cent of an order that has no quantity. */
export interface Lot extends Pick<Order, 'status' | 'pinnedMachine' | 'pinnedStart'> {
  size: number
  made: number
}

export interface Wash {
  start: Instant
  end: Instant
}

export interface MachineWash extends Wash {
  machineKey: string
}

/** What the day before passes on about a machine, besides what it is set up for. */
export interface Handover {
  /** The start of its first run since a wash; null if it is clean. */
  unwashedSince: Instant | null
  /** The end of a wash that is under way. */
  washingUntil: Instant | null
  /** The end of its last run, which decides who has a tool that several claim. */
  ranUntil: Instant | null
  /** That run's order, if it is in lots: the next lot needs no set-up. */
  orderKey: string
  /** Its tool has gone to another machine. */
  isEmptied: boolean
  /** The copy of its tool that it has, and who is at its unfinished set-up: see `Operation`. */
  toolCopy: number | null
  setter: number | null
}

export const NO_HANDOVER: Handover = {
  unwashedSince: null,
  washingUntil: null,
  ranUntil: null,
  orderKey: '',
  isEmptied: false,
  toolCopy: null,
  setter: null,
}

/** A schedule that was sent to the floor. Revisions count up through all of a shop's plans. */
export interface Release {
  schedule: string
  revision: number
  at: Instant
}

/** What a machine is set up for at a plan's start. */
export interface MachineState {
  family: string
  attributes: Attributes
}

export interface Plan {
  key: string
  name: string
  start: Instant
  objective: Objective
  /** The key of the plan whose unfinished orders this one took over. */
  follows: string | null
  /** The key of the schedule in force: the last of `releases`, unless that was withdrawn. */
  released: string | null
  releases: Release[]
  /** By machine key. A draft shows the open plan's as its machines' last family and attributes. */
  machineStates: Record<string, MachineState>
  /** By order key: how much of a started order's set-up was done before the start, if it was not all. */
  setupsBegun: Record<string, Seconds>
  /** By machine key, for the machines of which there is anything to say. */
  handover: Record<string, Handover>
  /** Beside the record: the washes that are assumed to have been done as scheduled. */
  washes: MachineWash[]
  /** It was stored before there was a record, so progress since its schedule may be on its orders alone. */
  predatesRecord: boolean
  orders: Order[]
  /** What the floor has done since the start. */
  record: WorkEntry[]
}

export type PlanHeader = Omit<Plan, 'orders' | 'record'>

export function newOrder(fields: Partial<Order> = {}): Order {
  return {
    key: newKey(),
    typed: {},
    id: '',
    product: '',
    family: '',
    attributes: {},
    duration: null,
    quantity: null,
    rate: null,
    done: null,
    percentDone: null,
    due: null,
    release: null,
    priority: null,
    machines: [],
    pinnedMachine: '',
    pinnedStart: null,
    status: 'open',
    customer: '',
    notes: '',
    lotSize: null,
    noPause: false,
    onHold: false,
    holdStatus: '',
    lots: [],
    ...fields,
  }
}

/** Six this morning, until the planner says otherwise. */
export function usualStart(timeZone: string): Instant {
  return toInstant(startOfDay(toWall(currentInstant(), timeZone)) + 6 * HOUR, timeZone)
}

export function newPlan(start: Instant, fields: Partial<Plan> = {}): Plan {
  const blank = {
    follows: null,
    released: null,
    releases: [],
    machineStates: {},
    setupsBegun: {},
    handover: {},
    washes: [],
    predatesRecord: false,
    orders: [],
    record: [],
  }
  return { key: newKey(), name: '', start, objective: 'makespan', ...blank, ...fields }
}

/** The plan that took over the unfinished orders of the one with that key. */
export function successorOf<Header extends Pick<Plan, 'follows'>>(
  plans: readonly Header[],
  key: string,
): Header | undefined {
  return plans.find(({ follows }) => follows === key)
}

/** The key of the last plan to follow from the one with that key, which may be that one itself. */
export function latestAfter(plans: readonly Pick<Plan, 'key' | 'follows'>[], key: string): string {
  const successor = successorOf(plans, key)
  return successor ? latestAfter(plans, successor.key) : key
}

/** From 1 for an untouched order down to 0. */
export function shareLeft(order: Order): number {
  if (order.quantity && order.done !== null) return Math.max(0, 1 - order.done / order.quantity)
  return Math.max(0, 1 - (order.percentDone ?? 0) / 100)
}

export function quantityLeft(order: Order): number | null {
  if (order.quantity === null) return null
  return order.done === null ? order.quantity * shareLeft(order) : Math.max(0, order.quantity - order.done)
}

export function isDone(order: Order): boolean {
  return order.status === 'done' || shareLeft(order) === 0
}
