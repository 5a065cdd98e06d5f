import type { Seconds } from '@domain/calendar/time.ts'
import { orderCheck } from '@domain/editing/row-faults.ts'
import { lotCutter, lotSizeFinder } from '@domain/orders/lots.ts'
import { isDone, ORDER_STATUSES, shareLeft } from '@domain/orders/plan.ts'
import { attributeValue, recipeFinder } from '@domain/orders/recipe.ts'
import { CircleCheck, CircleDashed, CirclePlay } from '@lucide/vue'
import { attributeNamedBy } from '@parsing/fields.ts'
import type { ListCells } from '../../widgets/grid/list/list-cells.ts'
import type { ListSpec } from '../../widgets/grid/list/list-spec.ts'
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
    ...(shop.products.some(({ rate }) => rate !== null) ? ['quantity'] : []),
    ...(shop.products.some(({ lotSize }) => lotSize) ? ['lotSize'] : []),
    ...(shop.products.some(({ noPause }) => noPause) ? ['noPause'] : []),
    ...(plan.objective === 'tardiness' ? ['due'] : []),
    ...(plan.released ? ['status'] : []),
  ],
  placedAfter: { lotSize: 'quantity' },
  check: ({ shop, plan }) => orderCheck(shop, plan.orders),
  doubts: () => (order, field) =>
    field === 'lotSize' && order.lotSize && !order.quantity ? t('lotsNeedQuantity') : '',
  tags: ({ shop }) => {
    const lotsOf = lotCutter(shop)
    return (order) => {
      const lots = lotsOf(order)
      if (!lots[0].lot) return ''
      const done = isDone(order) ? 0 : lots.filter(isDone).length
      return t(done > 0 ? 'lotsDone' : 'lots', { count: lots.length, done })
    }
  },
  hints,
  isFinished: isDone,
  commands: (orders, change) =>
    ORDER_STATUSES.filter((status) => orders.some((order) => order.status !== status)).map((status) => ({
      label: t(status),
      icon: STATUS_ICONS[status],
      run: () => change({ status }),
    })),
  inherited: ({ shop }) => {
    const recipeOf = recipeFinder(shop)
    const lotSizeOf = lotSizeFinder(shop)
    return (order, field) => {
      if (field === 'lotSize') return lotSizeOf(order)
      const attribute = attributeNamedBy(field)
      if (attribute !== null) return attributeValue(recipeOf(order).attributes, attribute)
      return field === 'family' || field === 'rate' || field === 'duration' || field === 'noPause'
        ? recipeOf(order)[field]
        : null
    }
  },
}

/** At speed 1 and without set-ups. */
export function workLeft(cells: ListCells<'orders'>): Seconds {
  return cells.rows
    .filter((order) => !isDone(order))
    .reduce((sum, order) => sum + Number(cells.value(order, 'duration')) * shareLeft(order), 0)
}
