import type { Instant } from '../calendar/time.ts'
import type { Draft } from '../editing/draft.ts'
import { sizeOf } from '../orders/amounts.ts'
import { isDone } from '../orders/plan.ts'
import { recordedUntil } from '../record/assumption.ts'
import { RecordEditor } from '../record/record-editor.ts'
import { hasRun, isOnMachine, staysOf, underWayOn } from '../record/stays.ts'
import type { KeptWork, Resume } from '../schedule/schedule.ts'

/** What a new schedule must take as it is: all the work that the record has. Null if it has none. */
export function resumeOf(draft: Draft): Resume | null {
  const until = recordedUntil(draft.plan.record.filter(isOnMachine))
  return until === null ? null : resumeAt(draft, until)
}

export function resumeAt(draft: Draft, at: Instant): Resume {
  const { shop, plan } = draft
  const editor = new RecordEditor(draft)
  const going = underWayOn(plan.record)
  const kept = staysOf(plan.record.filter(isOnMachine)).flatMap((stay): KeptWork[] => {
    const { orderKey, machineKey, setupStart, setupSeconds, runSeconds, entries } = stay
    const [machine, order] = [shop.machines.find(({ key }) => key === machineKey), editor.orders.get(orderKey)]
    const last = entries.at(-1)!
    if (!machine) return []
    const isGoing = order && !isDone(order) && going.has(orderKey) && editor.of(orderKey).at(-1) === last
    const recorded = {
      end: stay.end!,
      made: last.outOf === null ? null : stay.made,
      setting: { orderId: last.orderId, family: last.family, attributes: last.attributes },
      isInSetup: !hasRun(stay),
      goesOn: isGoing ? (editor.left(order) - editor.fraction(order, machine)) / sizeOf(order) : null,
      ...(last.toolCopy !== null && { toolCopy: last.toolCopy }),
      ...(last.setter !== null && { setter: last.setter }),
    }
    return [
      {
        orderKey,
        machineKey,
        setupStart: setupStart ?? undefined,
        start: stay.start!,
        setupSeconds,
        runSeconds,
        recorded,
      },
    ]
  })
  return { from: Math.max(at, plan.start), kept, ...(plan.washes.length > 0 && { washes: plan.washes }) }
}
