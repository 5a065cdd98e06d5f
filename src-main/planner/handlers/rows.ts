import { z } from 'zod'
import type { ListName, Lists } from '../../domain/editing/draft.ts'
import { editRows } from '../../domain/editing/row-edits.ts'
import { lotCutter } from '../../domain/orders/lots.ts'
import { isDone, type Order } from '../../domain/orders/plan.ts'
import { lastOperations } from '../../domain/record/followed.ts'
import { machineNow } from '../../domain/schedule/operation.ts'
import type { Context } from '../context.ts'
import { handler, type Handler } from '../handler.ts'
import * as schemas from '../schemas.ts'
import { followedIn } from '../workspace/followed.ts'
import { withChange } from '../workspace/records.ts'
import { withMarksTaken } from '../workspace/reporting.ts'
import type { Workspace } from '../workspace/workspace.ts'

/** Rows with a known key are replaced and the others appended. One request is one undo step. */
export interface RowsEdit<Kind> {
  put?: Kind[]
  remove?: string[]
}

export const rowHandlers = ({ workspace }: Context) => {
  const editor = <List extends ListName>(
    list: List,
    row: z.ZodType<Lists[List]>,
    prepare = (rows: Lists[List][]): Lists[List][] => rows,
  ): Handler<RowsEdit<Lists[List]>, void> =>
    handler(
      z.object({ put: z.array(row).optional(), remove: z.array(schemas.key).optional() }),
      ({ put = [], remove }) => {
        const { records, wholeDraft } = workspace
        const edited = withChange(records, wholeDraft, (draft) => editRows(draft, list, prepare(put), remove))
        workspace.rewrite(list, list === 'orders' ? withMarksTaken(workspace, records, edited) : edited)
      },
    )

  return {
    'orders/edit': editor('orders', schemas.order, (orders) => withStartedPinned(workspace, orders)),
    'machines/edit': editor('machines', schemas.machine),
    'products/edit': editor('products', schemas.product),
    'rates/edit': editor('rates', schemas.machineRates),
    'shifts/edit': editor('shifts', schemas.shift),
    'downtime/edit': editor('downtime', schemas.downtime),
    'tools/edit': editor('tools', schemas.tool),
    'setters/edit': editor('setters', schemas.setterShift),
  }
}

/** An order that is newly marked started is on the machine where the day's schedule has it. */
function withStartedPinned(workspace: Workspace, orders: Order[]): Order[] {
  const started = new Set(
    workspace.draft.plan.orders.filter(({ status }) => status === 'started').map(({ key }) => key),
  )
  const needsMachine = (order: Order): boolean =>
    order.status === 'started' && order.pinnedMachine === '' && !started.has(order.key)
  if (!orders.some(needsMachine)) return orders

  const { shop, plan } = workspace.draft
  const operations = lastOperations(followedIn(workspace, plan))
  const lotsOf = lotCutter(shop)
  const nextOf = (order: Order): Order => lotsOf(order).find((lot) => !isDone(lot)) ?? order
  return orders.map((order) =>
    needsMachine(order) ? { ...order, pinnedMachine: machineNow(shop, operations.get(nextOf(order).key)) } : order,
  )
}
