import type { Schedule } from '../../domain/schedule/schedule.ts'
import type { Records } from '../../storage/records/store.ts'
import type { EditAction } from './state.ts'

const STEPS_KEPT = 200

interface Snapshot {
  records: Records
  openPlan: string
}

/** Snapshots share all that a step left alone, so a step costs only what it changed. */
export interface Step {
  action: EditAction
  before: Snapshot
  after: Snapshot
}

export class History {
  readonly done: Step[] = []
  readonly undone: Step[] = []

  record(step: Step): void {
    this.done.push(step)
    if (this.done.length > STEPS_KEPT) this.done.shift()
    this.undone.length = 0
  }
}

/** Applies what a step did to the schedules, and keeps those that runs have added since: a run is not a step. */
export function travel(current: Records, from: Records, to: Records): Records {
  const keyed = (schedules: Schedule[]): Map<string, Schedule> => new Map(schedules.map((one) => [one.key, one]))
  const [schedules, left, reached] = [keyed(current.schedules), keyed(from.schedules), keyed(to.schedules)]
  for (const key of left.keys()) if (!reached.has(key)) schedules.delete(key)
  for (const [key, schedule] of reached) if (left.get(key) !== schedule) schedules.set(key, schedule)
  return { ...to, schedules: [...schedules.values()].sort((a, b) => a.createdAt - b.createdAt) }
}
