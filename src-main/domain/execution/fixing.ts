// Puts work that no method may move on its lane, within the shop's rules.
import type { Crew } from '../../scheduling/side-constraints.ts'
import type { BuiltOperation } from '../../scheduling/terms.ts'
import type { Instant } from '../calendar/time.ts'
import type { SettingClass } from '../changeovers/changeovers.ts'
import type { Operation } from '../schedule/operation.ts'
import { buildSettled, type SettledWork } from '../schedule/settled-work.ts'
import type { Lane } from '../workload/lane.ts'
import {
  awayTimesOf,
  changeoverIsWash,
  changeoverNeedsSetter,
  crewOf,
  washRuleOf,
} from '../workload/side-constraints.ts'
import type { Task } from '../workload/task.ts'
import type { Workload } from '../workload/workload.ts'
import { unwashedAfter } from './wash-hours.ts'

/** What is left of an order that is on its machine already. It has its tool, and stops while that is away. */
export function buildRest(
  workload: Workload,
  lane: Lane,
  ready: Instant,
  work: SettledWork,
  { setting, tool, noPause, setter }: Pick<Task, 'setting' | 'tool' | 'noPause'> & { setter?: number | null },
): BuiltOperation[] {
  const hasSetup = work.setupSeconds > 0
  const crew =
    hasSetup && changeoverNeedsSetter(lane, lane.setting, setting) ? onlyWith(crewOf(workload), setter) : null
  const wash = washRuleOf(lane)
  const terms = {
    needsSetter: crew !== null,
    noPause,
    isWash: hasSetup && changeoverIsWash(lane, lane.setting, setting),
  }
  const rules = crew || wash || noPause ? { resources: { tools: null, crew, washes: [wash] }, terms } : undefined
  const clock = tool === '' ? lane.clock : lane.clock.without(awayTimesOf(workload, tool))
  return buildSettled({ clock, origin: lane.origin }, ready, [work], rules)
}

/** A set-up keeps its setter, unless that one has no hours any more. */
function onlyWith(crew: Crew | null, setter?: number | null): Crew | null {
  if (!crew || !setter || setter > crew.duty.length) return crew
  return { ...crew, duty: crew.duty.map((hours, index) => (index === setter - 1 ? hours : new Float64Array())) }
}

/** Adds it to the lane's fixed work, and leaves the machine as it does. Its washes include the lane's. */
export function fixOn(lane: Lane, operation: Operation, setting: SettingClass): void {
  lane.fixed.push(operation)
  lane.ready = Math.max(lane.ready, operation.end, operation.washes.at(-1)?.end ?? -Infinity)
  lane.setting = setting
  lane.unwashedSince = unwashedAfter(lane, lane.unwashedSince, operation)
  lane.washes = []
}

/** A machine whose tool is elsewhere pays a first set-up. `hasGone` is false for those that only claimed one. */
export function clearLostTools({ input, lanes, mounts }: Workload, hasGone = true): void {
  const { shop, plan } = input
  for (const lane of shop.toolKind ? lanes : []) {
    const { index, machine, changeovers, setting } = lane
    const wasEmptied = !hasGone && plan.handover[machine.key]?.isEmptied === true && mounts.isEmpty(index)
    if (!mounts.hasLost(index) && !wasEmptied) continue
    lane.setting = changeovers.without(shop.toolKind!, setting, hasGone || wasEmptied)
    mounts.forget(index)
  }
}
