import type { ListName } from '../../domain/editing/draft.ts'
import type { Plan, PlanHeader } from '../../domain/orders/plan.ts'
import type { WhatIf } from '../../domain/questions/what-if/what-if.ts'
import type { Kpis } from '../../domain/schedule/kpis.ts'
import type { ScheduleHeader } from '../../domain/schedule/schedule.ts'
import type { Shop } from '../../domain/shop/shop.ts'
import type { Settings } from './settings.ts'

/** One thing the user did, which one undo takes back. */
export type EditAction =
  | ListName
  | 'changeovers'
  | 'shop'
  | 'colour'
  | 'plan'
  | 'next-day'
  | 'import'
  | 'sample'
  | 'schedule'
  | 'move'
  | 'pin'
  | 'split'
  | 'release'
  | 'record'
  | 'replan'
  | 'delivery'
  | 'what-if'

export type PlanSummary = Omit<
  PlanHeader,
  'releases' | 'machineStates' | 'setupsBegun' | 'predatesRecord' | 'handover' | 'washes'
> & {
  orderCount: number
}

export type ScheduleSummary = ScheduleHeader & {
  kpis: Kpis
  /** Something that can change one of its times has changed since it was made. */
  outOfDate: boolean
  /** The aim that it was made for. */
  objective: Plan['objective']
  /** How many of the plan's unfinished orders it has never heard of. */
  missing: number
  /** The number of its last release; null if it never was released. */
  revision: number | null
  replanned: boolean
  /** Changes whenever its operations or its input do. */
  version: string
}

/** Its changes have today's names. It is out of date once the real shop, orders or schedule in force have changed. */
export type WhatIfSummary = ScheduleSummary & { whatIf: WhatIf }

/** All that the renderer shows. */
export interface WorkspaceState {
  settings: Settings
  shop: Shop
  /** The open plan; there always is one. */
  plan: Plan
  plans: PlanSummary[]
  /** Of the open plan, oldest first. */
  schedules: ScheduleSummary[]
  whatIfs: WhatIfSummary[]
  undo: EditAction | null
  redo: EditAction | null
}

/** A state with only the shop's and the plan's changed parts, so that an edit does not resend a large matrix. */
export type WorkspaceChanges = Omit<WorkspaceState, 'shop' | 'plan'> & { shop: Partial<Shop>; plan: Partial<Plan> }
