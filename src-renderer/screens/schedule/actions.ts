import { changeLots, orderKeyOf } from '@domain/orders/lots.ts'
import type { Order, OrderStatus } from '@domain/orders/plan.ts'
import type { RecordChange } from '@domain/record/reports.ts'
import { machineNow, type Operation } from '@domain/schedule/operation.ts'
import type { ScheduleSummary } from '@planner/workspace/state.ts'
import { call } from '../../app/call.ts'
import { reportTime } from '../../app/floor-time.ts'
import { useDialogs } from '../../app/stores/dialogs.ts'
import { useNotices } from '../../app/stores/notices.ts'
import { useSchedules } from '../../app/stores/schedules.ts'
import { useWorkspace } from '../../app/stores/workspace.ts'
import { scheduleTitle } from '../../app/titles.ts'
import { undoAction } from '../../app/undo-action.ts'
import NameDialog from '../../widgets/controls/NameDialog.vue'
import { startAfresh } from '../dialogs/run/start-afresh.ts'
import { startRun } from '../dialogs/run/start-run.ts'
import { linesOf } from '../progress/lines.ts'
import ReportDialog from '../progress/ReportDialog.vue'
import { t } from './texts.ts'

export async function saveUnderName({ key, name }: ScheduleSummary): Promise<void> {
  const props = { title: t('saveTitle'), description: t('saveHint'), initial: name }
  const chosen = await useDialogs().open<string>(NameDialog, props)
  if (chosen) await call('schedule/rename', { schedule: key, name: chosen })
}

export async function remove(schedule: ScheduleSummary): Promise<void> {
  const title = scheduleTitle(schedule)
  await call('schedule/delete', { schedule: schedule.key })
  useNotices().tell(t('removed', { title }), undoAction())
}

export function improve({ key }: ScheduleSummary): Promise<void> {
  return startRun({ methods: ['optimize'], from: key })
}

/** The same method on today's data. Work on the board and a replan's kept work are not thrown away. */
export function scheduleAgain(schedule: ScheduleSummary): Promise<void> {
  return schedule.edited || schedule.replanned || schedule.origin ? improve(schedule) : startAfresh([schedule.method])
}

export async function putDueDatesFirst(schedule: ScheduleSummary): Promise<void> {
  await call('plan/update', { objective: 'tardiness' })
  await scheduleAgain(schedule)
}

/** Starting an order ties it to its machine; taking that back unties it, unless it was pinned there already. */
export function markProgress(operation: Operation, current: Order, status: OrderStatus): Promise<void> {
  const { shop, plan } = useWorkspace()
  const machine = machineNow(shop, operation)
  const wasPinned = operation.order.status !== 'started' && operation.order.pinnedMachine !== ''
  const pinnedMachine = { open: wasPinned ? machine : '', started: machine, done: current.pinnedMachine }[status]
  const marked = { ...current, status, pinnedMachine }
  if (!current.lot) return call('orders/edit', { put: [marked] })
  const orders = changeLots(shop, plan.orders, (lots) => lots.map((lot) => (lot.key === current.key ? marked : lot)))
  return call('orders/edit', { put: orders.filter(({ key }) => key === orderKeyOf(current.key)) })
}

/** For the line of the progress list that the bar stands for. */
export async function report({ order, machineKey, isPart }: Operation): Promise<void> {
  const { shop, plan } = useWorkspace()
  const own = linesOf({ shop, plan }, useSchedules().view).filter((line) => line.order?.key === order.key)
  const line =
    own.findLast((one) => one.machineKey === machineKey && (one.operation?.isPart ?? false) === isPart) ?? own.at(-1)
  if (!line) return useNotices().tell(t('doneBefore', { order: order.id }))
  const change = await useDialogs().open<RecordChange>(ReportDialog, { line, now: reportTime() })
  if (change) await call('record/report', change)
}

export function tryAfresh({ key }: ScheduleSummary): Promise<void> {
  return startRun({ methods: ['optimize'], from: key, afresh: true })
}
