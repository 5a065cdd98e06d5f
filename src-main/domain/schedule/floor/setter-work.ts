import { gapsBetween, type Interval } from '../../calendar/calendar.ts'
import type { Instant } from '../../calendar/time.ts'
import type { Workload } from '../../workload/workload.ts'
import type { Operation } from '../operation.ts'
import type { Floor } from './floor.ts'

const known = new WeakMap<Floor['timeline'], Operation[][]>()

/** [setter, from 0]: the operations whose set-ups each does, in order. */
export function setterWorkOf({ workload, timeline }: Floor): Operation[][] {
  if (!known.has(timeline)) {
    const work = (workload.duty ?? []).map((): Operation[] => [])
    for (const operation of timeline.lanes.flat()) if (operation.setter) work[operation.setter - 1]?.push(operation)
    for (const own of work) own.sort((a, b) => a.setupStart - b.setupStart)
    known.set(timeline, work)
  }
  return known.get(timeline)!
}

/** When that setter, counted from 1, is not on duty within [from, to). */
export function offDuty({ duty, input }: Workload, setter: number, from: Instant, to: Instant): Interval[] {
  const hours = duty?.[setter - 1]
  if (!hours) return []
  const { start } = input.plan
  const onDuty: Interval[] = []
  for (let at = 0; at < hours.length && start + hours[at] < to; at += 2)
    if (start + hours[at + 1] > from) onDuty.push([start + hours[at], start + hours[at + 1]])
  return gapsBetween(onDuty, from, to)
}
