import type { Instant } from '../calendar/time.ts'
import { amountOf, sizeOf } from '../orders/amounts.ts'
import type { Order } from '../orders/plan.ts'
import { durationOn, recipeFinder } from '../orders/recipe.ts'
import { labelsToday } from '../schedule/labels-today.ts'
import type { Operation } from '../schedule/operation.ts'
import type { KeptWork } from '../schedule/schedule.ts'
import type { Followed } from './followed.ts'
import type { Scheduled } from './machine-walk.ts'
import { totalMade } from './progress.ts'
import type { RecordEditor } from './record-editor.ts'

/** What each operation still had to do at `from`, in today's terms. `known` is the work that its schedule kept. */
export function scheduledReader(
  editor: RecordEditor,
  { input }: Followed,
  known: Map<string, KeptWork>,
  [from, until]: [Instant, Instant],
): (operation: Operation) => Scheduled {
  const recipeThen = recipeFinder(input.shop)
  const today = labelsToday(input.shop, editor.draft.shop)
  return (operation) => {
    const then = operation.order
    const recipe = recipeThen(then)
    const machine = input.shop.machines.find(({ key }) => key === operation.machineKey)
    const duration = machine ? durationOn(recipe, machine) : recipe.duration
    // An order that has been deleted since has still been on its machine.
    const order: Order = editor.orders.get(then.key) ?? { ...then, ...today.setting(recipe), duration }
    const sizes =
      then.quantity && order.quantity ? [then.quantity, order.quantity] : [duration, editor.recipeOf(order).duration]
    const before = operation.fixed ? known.get(then.key + operation.machineKey) : undefined
    const work = before && {
      setupStart: from,
      start: Math.max(from, operation.start),
      setupSeconds: before.recorded!.isInSetup ? operation.setupSeconds - before.setupSeconds : 0,
      runSeconds: operation.runSeconds - before.runSeconds,
    }
    // Beyond `until` the clock has no pauses, so a run after one would take its set-up along.
    const start = operation.start > until ? operation.setupStart : operation.start
    const rest = work ?? { ...operation, start }
    const runSeconds = Math.round(rest.runSeconds * stretchOf(editor, then, order, from))
    return { order, work: { ...rest, runSeconds }, share: sizes[0] && sizes[1] ? sizes[0] / sizes[1] : 1 }
  }
}

/** How much longer a run is than scheduled, since what had been made before the schedule has been corrected. */
function stretchOf(editor: RecordEditor, then: Order, order: Order, from: Instant): number {
  const left = sizeOf(then) - amountOf(then)
  if (left <= 0 || Boolean(then.quantity) !== Boolean(order.quantity)) return 1
  const earlier = editor.of(order.key).filter(({ end }) => end !== null && end <= from)
  return Math.max(0, sizeOf(then) - totalMade(order, editor.opening(order), earlier)) / left
}
