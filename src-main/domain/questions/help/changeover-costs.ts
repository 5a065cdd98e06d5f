import type { Seconds } from '../../calendar/time.ts'
import { subjectOf } from '../../changeovers/changeover-table.ts'
import type { Setting } from '../../changeovers/changeovers.ts'
import { timeSourceFinder, type TimeSourceFinder } from '../../changeovers/time-source.ts'
import { partsFinder, type ChangeoverPart } from '../../history/changeover-parts.ts'
import { recipeFinder } from '../../orders/recipe.ts'
import type { Followed } from '../../record/followed.ts'
import { nameKey } from '../../shop/names.ts'
import { sum } from '../../sum.ts'
import type { ChangeoverGroup } from '../what-if/what-if.ts'

/** What a costly changeover is tried at. */
export const PERCENT_FASTER = 50

export interface ChangeoverCost extends ChangeoverGroup {
  count: number
  seconds: Seconds
}

/**
 * The set-ups that are still to do, by what they change, the costliest first. Those whose time does not depend on what
 * came before are grouped by what goes on. Together they make up all the set-up time that the tables explain.
 */
export function changeoverCosts({ input, timeline }: Followed): ChangeoverCost[] {
  const { shop } = input
  const [recipeOf, partsOf] = [recipeFinder(shop), partsFinder(shop)]
  const finders = new Map<string, TimeSourceFinder>()
  const isByTarget = ({ table, from, to }: ChangeoverPart): boolean => {
    const sourceOf = finders.get(table.key) ?? finders.set(table.key, timeSourceFinder(table)).get(table.key)!
    return from === '' || table.mode === 'differs' || sourceOf(from, to)?.kind === 'to'
  }
  const costs = new Map<string, ChangeoverCost>()
  timeline.lanes.forEach((operations, lane) => {
    const { name, lastFamily, lastAttributes } = shop.machines[lane]
    let before: Setting = { orderId: '', family: lastFamily, attributes: lastAttributes }
    for (const { order, past, setupSeconds } of operations) {
      const setting = { orderId: order.id, ...recipeOf(order) }
      const parts = past || setupSeconds === 0 ? [] : counted(partsOf(name, before, setting), shop.combine)
      const stated = sum(parts, ({ seconds }) => seconds!)
      for (const part of parts) {
        const { basis, attribute } = part.table
        const group = { basis, attribute, from: isByTarget(part) ? '' : part.from, to: part.to }
        const key = JSON.stringify([subjectOf(group), nameKey(group.from), nameKey(group.to)])
        const cost = costs.get(key) ?? costs.set(key, { ...group, count: 0, seconds: 0 }).get(key)!
        cost.count++
        cost.seconds += (setupSeconds * part.seconds!) / stated
      }
      before = setting
    }
  })
  return [...costs.values()].sort((a, b) => b.seconds - a.seconds || b.count - a.count)
}

/** Where the longest table decides, the others cost nothing. */
function counted(parts: ChangeoverPart[], combine: 'sum' | 'max'): ChangeoverPart[] {
  const timed = parts.filter(({ seconds }) => seconds).sort((a, b) => b.seconds! - a.seconds!)
  return combine === 'sum' ? timed : timed.slice(0, 1)
}
