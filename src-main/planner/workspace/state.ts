import type { ListName } from '../../domain/editing/draft.ts'
import type { Plan, PlanHeader } from '../../domain/orders/plan.ts'
import type { Kpis } from '../../domain/schedule/kpis.ts'
import type { ScheduleHeader } from '../../domain/schedule/schedule.ts'
import type { Shop } from '../../domain/shop/shop.ts'
import type { Settings } from './settings.ts'

/** One thing the user did, which one undo takes back. */
export type EditAction =
  ListName | 'changeovers' | 'shop' | 'plan' | 'next-day' | 'import' | 'sample' | 'schedule' | 'move' | 'pin'

export type PlanSummary = PlanHeader & { orderCount: number }

export type ScheduleSummary = ScheduleHeader & {
  kpis: Kpis
  /** The shop or the orders have changed since it was made. */
  outOfDate: boolean
  replanned: boolean
  /** Changes whenever its operations or its input do. */
  version: string
}

/** All that the renderer shows. */
export interface WorkspaceState {
  settings: Settings
  shop: Shop
  /** The open plan; there always is one. */
  plan: Plan
  plans: PlanSummary[]
  /** Of the open plan, oldest first. */
  schedules: ScheduleSummary[]
  undo: EditAction | null
  redo: EditAction | null
}

/** A state with only the shop's and the plan's changed parts, so that an edit does not resend a large matrix. */
export type WorkspaceChanges = Omit<WorkspaceState, 'shop' | 'plan'> & { shop: Partial<Shop>; plan: Partial<Plan> }
