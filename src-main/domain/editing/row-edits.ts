import type { Order } from '../orders/plan.ts'
import { withLotsOf } from '../orders/splitting.ts'
import { rowsOf, withRows, type Draft, type ListName, type Lists } from './draft.ts'
import { followMachines, followOrders, followProducts } from './references.ts'
import { nameChanges, settleNames, type NameChanges } from './row-names.ts'

/**
 * Replaces the rows whose keys are known, appends the others and removes some.
 * Whatever refers to a row that is renamed or removed follows.
 */
export function editRows<List extends ListName>(
  draft: Draft,
  list: List,
  put: readonly Lists[List][],
  remove: readonly string[] = [],
): Draft {
  const rows = new Map(rowsOf(draft, list).map((row) => [row.key, row]))
  for (const row of put)
    rows.set(
      row.key,
      list === 'orders' ? (inItsMeasure(row as Order, rows.get(row.key) as Order | undefined) as Lists[List]) : row,
    )
  for (const key of remove) rows.delete(key)
  const edited = withRows(draft, list, [...rows.values()])

  const named = <Named extends ListName, Field extends string>(
    name: Named,
    field: Field,
    follow: (draft: Draft, changes: NameChanges) => Draft,
  ): Draft => {
    type Kind = Lists[Named] & Record<Field, string>
    const before = rowsOf(draft, name) as Kind[]
    const after = settleNames(before, rowsOf(edited, name) as Kind[], field)
    const changes = nameChanges(before, after, field)
    const settled = withRows(draft, name, after)
    return changes.renames.length + changes.removed.length > 0 ? follow(settled, changes) : settled
  }
  if (list === 'machines') return named('machines', 'name', followMachines)
  if (list === 'products')
    return named('products', 'code', (next, changes) => followProducts(next, draft.shop.products, changes))
  const isByOrder = list === 'orders' && draft.shop.changeovers.some(({ basis }) => basis === 'order')
  return isByOrder ? named('orders', 'id', followOrders) : edited
}

function inItsMeasure(order: Order, old: Order | undefined): Order {
  return old && order.lots.length > 0 && Boolean(order.quantity) !== Boolean(old.quantity)
    ? withLotsOf(order, old)
    : order
}
