import { z } from 'zod'
import { currentInstant } from '../../domain/calendar/time.ts'
import { mapChanged, withRows, type Draft } from '../../domain/editing/draft.ts'
import { LIMITS } from '../../domain/limits.ts'
import { orderKeyOf } from '../../domain/orders/lots.ts'
import type { Order } from '../../domain/orders/plan.ts'
import { rejoined, split } from '../../domain/orders/splitting.ts'
import { withLotsRecut, withNewLots } from '../../domain/schedule/lot-order.ts'
import { keysOf, tryMove } from '../../domain/schedule/moves.ts'
import { machineNow } from '../../domain/schedule/operation.ts'
import { openOperations, tryPinAt, withPins, type Pin, type PinKind } from '../../domain/schedule/pinning.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import type { Schedule, ScheduleInput } from '../../domain/schedule/schedule.ts'
import { timelineOf, timetableOf, toTimetable } from '../../domain/schedule/stored-timeline.ts'
import { precedenceOf } from '../../domain/schedule/timeline.ts'
import type { Timetable } from '../../domain/schedule/timetable.ts'
import { newKey } from '../../domain/shop/row.ts'
import type { Shop } from '../../domain/shop/shop.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import { FaultError, type Outcome } from '../../messages/fault.ts'
import type { ScheduleRecord } from '../../storage/records/records.ts'
import { boundOf } from '../runs/bound.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { instant, key, text } from '../schemas.ts'
import {
  draftOf,
  existing,
  schedulesOf,
  withDraft,
  withPlan,
  withSchedule,
  withSchedules,
} from '../workspace/records.ts'
import { nextRevision, withRelease } from '../workspace/releases.ts'

const chosen = z.object({ schedule: key })
const group = chosen.extend({ orderKey: key, followedBy: z.array(key).max(LIMITS.orders).optional() })

export const scheduleHandlers = ({ workspace }: Context) => {
  /** A run's result and a schedule that is saved or released stay as they are: an edit goes to a working copy. */
  const workingCopy = (schedule: Schedule): Schedule =>
    schedule.edited &&
    schedule.name === '' &&
    !workspace.draft.plan.releases.some((release) => release.schedule === schedule.key)
      ? schedule
      : {
          ...schedule,
          key: newKey(),
          name: '',
          edited: true,
          basedOn: schedule.key,
          createdAt: currentInstant(),
          trace: [],
        }

  const edited = (
    original: Schedule,
    input: ScheduleInput,
    changes: Timetable & Partial<Pick<Schedule, 'sequences' | 'lowerBound'>>,
  ): ScheduleRecord => workspace.views.freeze({ ...workingCopy(original), ...changes, provenOptimal: false }, input)

  const viewOf = (schedule: string): ScheduleView => workspace.views.view(workspace.schedule(schedule))

  const storePinned = (copy: ScheduleRecord, pins: readonly Pin[], kind: PinKind): string => {
    const { draft, records } = workspace
    if (kind !== 'none' && pins.some((pin) => machineNow(draft.shop, pin) === '')) throw new FaultError('gone')
    workspace.rewrite('pin', withSchedule(withDraft(records, withPins(draft, pins, kind)), copy))
    return copy.key
  }

  /** Changes an order's lots, in the plan and in a working copy, and gives the copy's key. */
  const recut = (schedule: string, lotKey: string, change: (shop: Shop, order: Order) => Order): string => {
    const { schedule: original, input, timeline } = viewOf(schedule)
    const changed = (draft: Draft): Draft => {
      const { orders } = draft.plan
      const order = existing(orders, orderKeyOf(lotKey))
      return withRows(draft, 'orders', orders.with(orders.indexOf(order), change(draft.shop, order)))
    }
    const workload = resolveWorkload(withLotsRecut(input, changed(input)))
    const sequences = withNewLots(workload, original.sequences, timeline, lotKey)
    const timetable = timetableOf(workload, sequences, precedenceOf(timeline))
    const copy = edited(original, workload.input, { ...timetable, sequences, lowerBound: boundOf(workload, sequences) })
    workspace.rewrite('split', withSchedule(withDraft(workspace.records, changed(workspace.draft)), copy))
    return copy.key
  }

  return {
    'schedule/read': handler(chosen, ({ schedule }) => workspace.views.read(workspace.schedule(schedule))),

    /** For a caller that has its input already, which in a large shop is by far the greater part. */
    'schedule/read-alone': handler(chosen, ({ schedule }) => workspace.views.schedule(workspace.schedule(schedule))),

    'schedule/rename': handler(chosen.extend({ name: text }), ({ schedule, name }) =>
      workspace.rewrite(
        'schedule',
        withSchedule(workspace.records, { ...workspace.schedule(schedule), name: name.trim() }),
      ),
    ),

    'schedule/delete': handler(chosen, ({ schedule }) => {
      const { planKey } = workspace.schedule(schedule)
      const others = schedulesOf(workspace.records, planKey).filter((one) => one.key !== schedule)
      const records = withSchedules(workspace.records, planKey, others)
      const plans = mapChanged(records.plans, (plan) =>
        plan.released === schedule ? { ...plan, released: null } : plan,
      )
      workspace.rewrite('schedule', { ...records, plans })
    }),

    'schedule/release': handler(z.object({ schedule: key.nullable() }), ({ schedule }) => {
      const { records } = workspace
      if (schedule === null)
        return workspace.rewrite('release', withPlan(records, { ...workspace.draft.plan, released: null }))
      const { plan } = draftOf(records, workspace.schedule(schedule).planKey)
      if (plan.released === schedule) return
      if (workspace.schedule(schedule).origin?.whatIf) throw new FaultError('what-if-not-applied')
      const lastRevision = nextRevision(workspace)
      workspace.rewrite('release', withPlan(records, withRelease(plan, schedule, lastRevision)), { lastRevision })
    }),

    /** Gives the key of the schedule that holds the move. */
    'schedule/move': handler(
      group.extend({ lane: z.int().min(0), position: z.int().min(0) }),
      ({ schedule, ...move }) => {
        const { schedule: original, input, workload, timeline: before } = viewOf(schedule)
        const { sequences, timeline } = valueOf(tryMove(workload, original.sequences, move, before))
        const werePlaced = original.sequences.flat().length === sequences.flat().length
        const lowerBound = werePlaced ? original.lowerBound : boundOf(workload, sequences)
        const copy = edited(original, input, { ...toTimetable(timeline), sequences, lowerBound })
        workspace.rewrite('move', withSchedule(workspace.records, copy))
        return copy.key
      },
    ),

    /** Pins orders where this schedule has them, in the plan and in a working copy, and gives the copy's key. */
    'schedule/pin': handler(
      group.extend({ pin: z.enum(['none', 'machine', 'start']) }),
      ({ schedule, pin, ...orders }) => {
        const { schedule: original, input } = workspace.views.read(workspace.schedule(schedule))
        const timeline = timelineOf(original, input)
        const pins = valueOf(openOperations(timeline, keysOf(orders)))
        const workload = resolveWorkload({ ...withPins(input, pins, pin), resume: input.resume })
        // A pin only takes choices away, so the old bound holds unless it replaces an older pin.
        const replaces = pins.some(({ order }) => order.pinnedMachine)
        const copy = edited(original, workload.input, {
          ...timetableOf(workload, original.sequences, precedenceOf(timeline)),
          lowerBound: replaces ? boundOf(workload, original.sequences) : original.lowerBound,
        })
        return storePinned(copy, pins, pin)
      },
    ),

    /** The same for a start of the planner's choice. Only the first order is pinned; the others follow it. */
    'schedule/pin-at': handler(group.extend({ start: instant }), ({ schedule, start, ...orders }) => {
      const view = viewOf(schedule)
      const { workload, sequences, timeline, pin } = valueOf(tryPinAt(view, orders, start))
      const lowerBound = boundOf(workload, sequences)
      const copy = edited(view.schedule, workload.input, { ...toTimetable(timeline), sequences, lowerBound })
      return storePinned(copy, [pin], 'start')
    }),

    /** Cuts an order or a lot in two, of which the first has `size` and the second follows it at once. */
    'schedule/split': handler(chosen.extend({ orderKey: key, size: z.number() }), ({ schedule, orderKey, size }) =>
      recut(schedule, orderKey, (shop, order) => split(shop, order, orderKey, size)),
    ),

    /** Takes back the splits of an order, as far as its lots have not begun. */
    'schedule/rejoin': handler(chosen.extend({ orderKey: key }), ({ schedule, orderKey }) =>
      recut(schedule, orderKey, rejoined),
    ),
  }
}

function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw FaultError.of(outcome.fault)
  return outcome.value
}
