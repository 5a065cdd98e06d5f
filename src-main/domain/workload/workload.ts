import type { Instant } from '../calendar/time.ts'
import type { Changeovers } from '../changeovers/changeovers.ts'
import type { ScheduleInput } from '../schedule/schedule.ts'
import type { Mounts } from '../shop/mounts.ts'
import type { Lane } from './lane.ts'
import type { Task, Unplanned } from './task.ts'

/** A schedule's input made ready for sequencing: what can be placed, where, and what cannot. */
export interface Workload {
  input: ScheduleInput
  changeovers: Changeovers
  /** One per machine, in the shop's order. */
  lanes: Lane[]
  /** The orders to sequence, by key and in the plan's order. */
  tasks: Map<string, Task>
  /** The orders that no sequence could hold. Finished orders are in neither list. */
  unplanned: Unplanned[]
  /** Each setter's hours, as a lane's `intervals`. Null if set-ups need nobody. */
  duty: (Float64Array | null)[] | null
  /** Where the tools are once the lanes' fixed work is done. */
  mounts: Mounts
}

/** Before this, times are the record's, which no rule explains. */
export function plannedFrom({ input }: Workload): Instant {
  return input.resume?.from ?? input.plan.start
}
