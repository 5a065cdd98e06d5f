import type { Instant, Seconds } from '../calendar/time.ts'
import type { Setting } from '../changeovers/changeovers.ts'
import type { MachineWash, Plan } from '../orders/plan.ts'
import type { WhatIf } from '../questions/what-if/what-if.ts'
import type { Shop } from '../shop/shop.ts'
import type { Method, PaperParameters, TracePoint } from './methods.ts'
import type { Timetable } from './timetable.ts'

/** An operation that was under way or finished when the plan was redone. */
export interface KeptWork {
  orderKey: string
  machineKey: string
  /** Schedules stored without it have their set-up right before the run, on whatever calendar. */
  setupStart?: Instant
  start: Instant
  setupSeconds: Seconds
  runSeconds: Seconds
  /** Absent in a replan from before there was a record, whose kept work is timed by the builder. */
  recorded?: RecordedWork
}

/** The rest of what the record says of one stay of an order on a machine. */
export interface RecordedWork {
  end: Instant
  /** Units, if the order has a quantity. */
  made: number | null
  setting: Setting
  /** The machine got no further than part of the set-up. */
  isInSetup: boolean
  /** The share of the order that the machine goes on with; null if it has left the order. */
  goesOn: number | null
  toolCopy?: number
  setter?: number
}

/** Makes a schedule a replan: the kept work stays, and nothing else begins before `from`. */
export interface Resume {
  from: Instant
  kept: KeptWork[]
  /** The plan's, if it has any. */
  washes?: MachineWash[]
}

/** All that decides a schedule's times besides its sequences. */
export interface ScheduleInput {
  shop: Shop
  plan: Plan
  resume: Resume | null
}

/** The keys of the orders and lots on each of the shop's machines, in running order. Started and kept work is not in it. */
export type OrderSequences = string[][]

export interface RunSettings {
  seed: number
  /** Seconds that Optimize may think. */
  timeLimit: number
  paper: PaperParameters
}

export const ORIGINS = ['carried', 'fit-in', 'replan', 'afresh'] as const

/** How a schedule came from the one that the floor had. It gives the schedule its name, and outlasts edits by hand. */
export interface Origin {
  kind: (typeof ORIGINS)[number]
  /** From when it plans. For `carried`, the start of the plan that it comes from. */
  at: Instant
  /** The key of the schedule that its moves are counted against. */
  against: string | null
  frozenUntil: Instant | null
  /** What was news: the machines that had stopped, the first few IDs and the count of new orders, the changed ones. */
  stopped: string[]
  /** Those whose stop has been cut short. */
  restarted: string[]
  /** The tools that were taken away, if any were. */
  toolsAway?: string[]
  addedIds: string[]
  added: number
  changed: number
  /** Only while the schedule is for a shop that does not exist. */
  whatIf?: WhatIf
}

/** What a list of schedules needs of one. */
export interface ScheduleHeader {
  key: string
  planKey: string
  /** Blank until the planner saves it under a name. Only the latest unnamed schedules are kept. */
  name: string
  createdAt: Instant
  /** Names the frozen ScheduleInput, which schedules of the same input share. */
  inputKey: string
  /** Equal for schedules made from the same shop and orders. */
  fingerprint: string
  method: Method
  settings: RunSettings
  /** Changed by hand on the board. */
  edited: boolean
  /** The key of the schedule it was improved, replanned or edited from. */
  basedOn: string | null
  /** Null for a plain run. */
  origin: Origin | null
  /** No schedule of this input has a smaller makespan. */
  lowerBound: Seconds
  provenOptimal: boolean
  /** How long the method ran. */
  seconds: number
  cancelled: boolean
}

/** The large part of a schedule, which is read only when it is looked at. */
export interface ScheduleContent extends Timetable {
  /** The decisions, from which a move by hand or another run goes on. */
  sequences: OrderSequences
  trace: TracePoint[]
}

export type Schedule = ScheduleHeader & ScheduleContent

/** A what-if is stored as a schedule, but nothing may follow it, count from it or send it to the floor. */
export function withoutWhatIfs<Header extends Pick<ScheduleHeader, 'origin'>>(schedules: readonly Header[]): Header[] {
  return schedules.filter(({ origin }) => !origin?.whatIf)
}

/** What the floor is taken to work from: the schedule in force, or the latest while none is released. */
export function followedOf<Summary extends { key: string }>(
  oldestFirst: readonly Summary[],
  released: string | null,
): Summary | null {
  return oldestFirst.find(({ key }) => key === released) ?? oldestFirst.at(-1) ?? null
}
