import { z } from 'zod'
import { currentInstant } from '../../domain/calendar/time.ts'
import { mapChanged, withRows, type Draft } from '../../domain/editing/draft.ts'
import { changeLots, orderKeyOf } from '../../domain/orders/lots.ts'
import type { Order } from '../../domain/orders/plan.ts'
import { rejoined, split } from '../../domain/orders/splitting.ts'
import { withLotsRecut, withNewLots } from '../../domain/schedule/lot-order.ts'
import { tryMove } from '../../domain/schedule/moves.ts'
import { machineNow } from '../../domain/schedule/operation.ts'
import type { Schedule, ScheduleInput } from '../../domain/schedule/schedule.ts'
import { timelineOf, timetableOf, toTimetable } from '../../domain/schedule/stored-timeline.ts'
import { precedenceOf } from '../../domain/schedule/timeline.ts'
import type { Timetable } from '../../domain/schedule/timetable.ts'
import { newKey } from '../../domain/shop/row.ts'
import type { Shop } from '../../domain/shop/shop.ts'
import { resolveWorkload } from '../../domain/workload/resolve.ts'
import { FaultError } from '../../messages/fault.ts'
import type { ScheduleRecord } from '../../storage/records/records.ts'
import { boundOf } from '../runs/bound.ts'
import type { Context } from '../context.ts'
import { handler } from '../handler.ts'
import { key, text } from '../schemas.ts'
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

  /** Changes an order's lots, in the plan and in a working copy, and gives the copy's key. */
  const recut = (schedule: string, lotKey: string, change: (shop: Shop, order: Order) => Order): string => {
    const { schedule: original, input, timeline } = workspace.views.view(workspace.schedule(schedule))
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
      const lastRevision = nextRevision(workspace)
      workspace.rewrite('release', withPlan(records, withRelease(plan, schedule, lastRevision)), { lastRevision })
    }),

    /** Gives the key of the schedule that holds the move. */
    'schedule/move': handler(
      chosen.extend({ orderKey: key, lane: z.int().min(0), position: z.int().min(0) }),
      ({ schedule, ...move }) => {
        const {
          schedule: original,
          input,
          workload,
          timeline: before,
        } = workspace.views.view(workspace.schedule(schedule))
        const moved = tryMove(workload, original.sequences, move, before)
        if (!moved.ok) throw FaultError.of(moved.fault)

        const { sequences, timeline } = moved.value
        const wasPlaced = original.sequences.some((sequence) => sequence.includes(move.orderKey))
        const lowerBound = wasPlaced ? original.lowerBound : boundOf(workload, sequences)
        const copy = edited(original, input, { ...toTimetable(timeline), sequences, lowerBound })
        workspace.rewrite('move', withSchedule(workspace.records, copy))
        return copy.key
      },
    ),

    /** Pins an order where this schedule has it, in the plan and in a working copy, and gives the copy's key. */
    'schedule/pin': handler(
      chosen.extend({ orderKey: key, pin: z.enum(['none', 'machine', 'start']) }),
      ({ schedule, orderKey, pin }) => {
        const { schedule: original, input } = workspace.views.read(workspace.schedule(schedule))
        const timeline = timelineOf(original, input)
        const operation = timeline.lanes.flat().find(({ order, isPart }) => order.key === orderKey && !isPart)
        if (!operation) throw new FaultError('gone')
        if (operation.fixed) throw new FaultError('order-fixed', { order: operation.order.id })
        if (pin !== 'none' && machineNow(workspace.draft.shop, operation) === '') throw new FaultError('gone')

        const pinned = (draft: Draft): Draft =>
          withOrder(draft, orderKey, {
            pinnedMachine: pin === 'none' ? '' : machineNow(draft.shop, operation),
            pinnedStart: pin === 'start' ? operation.start : null,
          })
        const workload = resolveWorkload({ ...pinned(input), resume: input.resume })
        // A pin only takes choices away, so the old bound holds unless it replaces an older pin.
        const lowerBound = operation.order.pinnedMachine ? boundOf(workload, original.sequences) : original.lowerBound
        const copy = edited(original, workload.input, {
          ...timetableOf(workload, original.sequences, precedenceOf(timeline)),
          lowerBound,
        })
        workspace.rewrite('pin', withSchedule(withDraft(workspace.records, pinned(workspace.draft)), copy))
        return copy.key
      },
    ),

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

function withOrder(draft: Draft, orderKey: string, fields: Partial<Order>): Draft {
  const orders = changeLots(draft.shop, draft.plan.orders, (lots) =>
    lots.map((order) => (order.key === orderKey ? { ...order, ...fields } : order)),
  )
  return withRows(draft, 'orders', orders)
}
