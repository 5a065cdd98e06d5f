import type { Seconds } from '@domain/calendar/time.ts'
import { hasRates, orderCheck } from '@domain/editing/row-faults.ts'
import { lotCutter } from '@domain/orders/lots.ts'
import { isDone, ORDER_STATUSES, shareLeft } from '@domain/orders/plan.ts'
import { CircleCheck, CircleDashed, CirclePlay } from '@lucide/vue'
import { useDraft } from '../../app/stores/draft.ts'
import type { ListCells } from '../../widgets/grid/list/list-cells.ts'
import type { ListSpec } from '../../widgets/grid/list/list-spec.ts'
import { byHand, holdCommands, isHeld, withHoldWritten } from './holds.ts'
import { inheritedFinder } from './inherited.ts'
import { hints, t } from './texts.ts'

const STATUS_ICONS = { open: CircleDashed, started: CirclePlay, done: CircleCheck }

export const ORDERS: ListSpec<'orders'> = {
  list: 'orders',
  title: () => t('title'),
  nameField: 'id',
  usualFields: ({ shop, plan }) => [
    'id',
    'family',
    'duration',
    ...(shop.products.length > 0 ? ['product'] : []),
    ...(hasRates(shop) ? ['quantity'] : []),
    ...(shop.products.some(({ lotSize }) => lotSize) ? ['lotSize'] : []),
    ...(shop.products.some(({ noPause }) => noPause) ? ['noPause'] : []),
    ...(plan.objective === 'tardiness' ? ['due'] : []),
    ...(plan.released || plan.orders.some(isHeld) ? ['status'] : []),
  ],
  placedAfter: { lotSize: 'quantity', onHold: 'status' },
  foldedField: 'onHold',
  standIn: (order, field) => (field === 'status' && isHeld(order) ? { kind: 'status', value: 'held' } : null),
  check: ({ shop, plan }) => orderCheck(shop, plan.orders),
  doubts: () => (order, field) =>
    field === 'lotSize' && order.lotSize && !order.quantity ? t('lotsNeedQuantity') : '',
  tags: ({ shop }) => {
    const lotsOf = lotCutter(shop)
    return (order) => {
      if (isHeld(order)) return t('held')
      const lots = lotsOf(order)
      if (!lots[0].lot) return ''
      const done = isDone(order) ? 0 : lots.filter(isDone).length
      return t(done > 0 ? 'lotsDone' : 'lots', { count: lots.length, done })
    }
  },
  hints: (field) =>
    hints(field === 'priority' && useDraft().draft.shop.priorityMeans === 'rank' ? 'rank' : (field as 'priority')),
  isFinished: isDone,
  isSetAside: isHeld,
  commands: (orders, change) => [
    ...ORDER_STATUSES.filter((status) => orders.some((order) => order.status !== status)).map((status) => ({
      label: t(status),
      icon: STATUS_ICONS[status],
      run: () => change(status === 'open' ? { status } : { status, ...byHand(false) }),
    })),
    ...holdCommands(orders, change),
  ],
  completed: withHoldWritten,
  inherited: ({ shop }) => inheritedFinder(shop),
}

/** At speed 1, on the machines that need least, and without set-ups or the orders on hold. */
export function workLeft(cells: ListCells<'orders'>): Seconds {
  return cells.rows
    .filter((order) => !isDone(order) && !order.onHold)
    .reduce((sum, order) => sum + Number(cells.value(order, 'duration')) * shareLeft(order), 0)
}
