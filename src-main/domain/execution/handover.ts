import type { Instant } from '../calendar/time.ts'
import type { Draft } from '../editing/draft.ts'
import { lotsIn } from '../orders/lots.ts'
import type { Handover, Plan } from '../orders/plan.ts'
import { resolveWorkload } from '../workload/resolve.ts'
import { resumeAt } from './resume.ts'

/** What a plan that starts then must know of the machines, from a day whose record is up to date. */
export function handoverAt({ shop, plan }: Draft, start: Instant): Plan['handover'] {
  const isInLots = lotsIn(shop, plan.orders) !== plan.orders
  if (!isInLots && !shop.toolKind && shop.machines.every(({ washEvery }) => !washEvery)) return {}
  const resume = resumeAt({ shop, plan }, start)
  const { lanes, mounts } = resolveWorkload({ shop, plan, resume }, { isPastOnly: true })
  const lastStays = new Map(resume.kept.map(({ machineKey, recorded }) => [machineKey, recorded]))
  return Object.fromEntries(
    lanes.flatMap(({ index, machine, fixed, washes, unwashedSince, setting }) => {
      const washingUntil = (washes.at(-1) ?? fixed.at(-1)?.washes.at(-1))?.end ?? start
      const stay = lastStays.get(machine.key)
      const isSettingUp = stay ? stay.isInSetup && stay.goesOn !== null : true
      const handover: Handover = {
        unwashedSince: machine.washEvery ? unwashedSince : null,
        washingUntil: washingUntil > start ? washingUntil : null,
        ranUntil: shop.toolKind && (fixed.at(-1)?.end ?? plan.handover[machine.key]?.ranUntil ?? null),
        orderKey: mounts.hasLost(index) ? '' : setting.lotsOf,
        isEmptied: mounts.hasLost(index) || setting.emptied !== undefined,
        toolCopy: mounts.numberOn(index) ?? (stay ? null : (plan.handover[machine.key]?.toolCopy ?? null)),
        setter: isSettingUp ? ((stay ?? plan.handover[machine.key])?.setter ?? null) : null,
      }
      return Object.values(handover).some(Boolean) ? [[machine.key, handover]] : []
    }),
  )
}
