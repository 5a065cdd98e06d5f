import { isDeepStrictEqual } from 'node:util'
import type { Records } from '../../storage/records/records.ts'
import { schedulesOf, withSchedules } from './records.ts'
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
  let reached = { ...to, schedules: current.schedules }
  for (const planKey of new Set([...from.schedules.keys(), ...to.schedules.keys()])) {
    if (from.schedules.get(planKey) === to.schedules.get(planKey)) continue
    const [schedules, before, after] = [current, from, to].map(
      (records) => new Map(schedulesOf(records, planKey).map((one) => [one.key, one])),
    )
    for (const key of before.keys()) if (!after.has(key)) schedules.delete(key)
    // A list that was read again has new objects, so they are compared by what they hold.
    for (const [key, schedule] of after) if (!isDeepStrictEqual(before.get(key), schedule)) schedules.set(key, schedule)
    reached = withSchedules(
      reached,
      planKey,
      [...schedules.values()].sort((a, b) => a.createdAt - b.createdAt),
    )
  }
  return reached
}
