import type { Instant, Seconds } from '../calendar/time.ts'
import type { Plan } from '../orders/plan.ts'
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
}

/** Makes a schedule a replan: the kept work stays, and nothing else begins before `from`. */
export interface Resume {
  from: Instant
  kept: KeptWork[]
}

/** All that decides a schedule's times besides its sequences. */
export interface ScheduleInput {
  shop: Shop
  plan: Plan
  resume: Resume | null
}

/** The keys of the orders on each of the shop's machines, in running order. Started and kept work is not in it. */
export type OrderSequences = string[][]

export interface RunSettings {
  seed: number
  /** Seconds that Optimize may think. */
  timeLimit: number
  paper: PaperParameters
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

/** What the floor is taken to work from: the released schedule or the last replan made since, else the latest. */
export function scheduleInForce<Summary extends { key: string; replanned: boolean }>(
  oldestFirst: readonly Summary[],
  released: string | null,
): Summary | null {
  const isReleased = ({ key }: Summary): boolean => key === released
  if (!oldestFirst.some(isReleased)) return oldestFirst.at(-1) ?? null
  return oldestFirst.findLast((schedule) => isReleased(schedule) || schedule.replanned)!
}
