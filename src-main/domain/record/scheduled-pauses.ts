import { gapsBetween, type Interval } from '../calendar/calendar.ts'
import { dutyOf } from '../calendar/crew.ts'
import type { Instant } from '../calendar/time.ts'
import type { MachineWash, Plan } from '../orders/plan.ts'
import { beginOf, isUnderWay, type WorkEntry } from '../orders/work-entry.ts'
import type { Operation } from '../schedule/operation.ts'
import { absencesOf, toolOf } from '../shop/tools.ts'
import type { Followed } from './followed.ts'
import type { RecordEditor } from './record-editor.ts'
import { isOnMachine } from './stays.ts'

/** When the schedule has a machine make no headway although it works: in washes, and in set-ups with no setter. */
export function scheduledPauses({ input }: Followed, lane: readonly Operation[], until: Instant): Interval[] {
  return lane.flatMap(({ washes, setter, setupStart, setupEnd, start }): Interval[] => {
    const washing = washes.map((wash): Interval => [wash.start, wash.end])
    if (setter === null || setupStart >= until) return washing
    const from = Math.max(setupStart, input.resume?.from ?? setupStart)
    const duty = dutyOf(input.shop, from, setupEnd)[setter - 1] ?? []
    return [...washing, ...gapsBetween(duty, from, start)]
  })
}

/** An absence of a tool that the schedule did not know of stops the machine that has the tool, or is waiting for it. */
export function toolPauses(
  { draft: { shop }, orders, recipeOf }: RecordEditor,
  lane: readonly Operation[],
): Interval[] {
  if (shop.downtime.every(({ tool }) => tool === '')) return []
  return lane.flatMap(({ order, setupStart, end, past }) => {
    const tool = past ? '' : toolOf(shop, recipeOf(orders.get(order.key) ?? order))
    return tool === '' ? [] : absencesOf(shop, tool, setupStart).filter(([from]) => from < end)
  })
}

/** The plan's washes, with those that the schedule had begun from `from` to `until`, if the record leaves room for them. */
export function washesAssumed(
  plan: Plan,
  record: readonly WorkEntry[],
  { timeline }: Followed,
  [from, until]: Interval,
): MachineWash[] {
  const entries = Map.groupBy(record.filter(isOnMachine), ({ machineKey }) => machineKey)
  const assumed = timeline.lanes.flatMap((lane) =>
    lane.flatMap(({ order, machineKey, washes, setupStart }, index) => {
      const own = entries.get(machineKey) ?? []
      const isReached = index === 0 || own.some(({ orderKey }) => orderKey === lane[index - 1].order.key)
      return washes.flatMap((wash) => {
        if (wash.start < from || wash.start >= until) return []
        const isBefore = wash.end <= setupStart
        const during = own.filter((entry) => entry.end > wash.start && beginOf(entry) < wash.end)
        const isDone =
          during.length === 0
            ? isBefore
              ? isReached
              : own.some((entry) => entry.orderKey === order.key && isUnderWay(entry))
            : during.every(({ source, orderKey }) => source === 'assumed' || (!isBefore && orderKey === order.key))
        return isDone ? { machineKey, ...wash } : []
      })
    }),
  )
  const washes = [...plan.washes.filter(({ start }) => start < Math.min(from, until)), ...assumed]
  return JSON.stringify(washes) === JSON.stringify(plan.washes) ? plan.washes : washes
}
