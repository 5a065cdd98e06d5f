import type { Draft } from '../../src-main/domain/editing/draft.ts'
import type { typedCall } from './typed-call.ts'

/** Enters a shop and its orders through the planner's own requests. */
export async function enterDraft(call: ReturnType<typeof typedCall>, { shop, plan }: Draft) {
  await call('shop/set-time-zone', { timeZone: shop.timeZone })
  await call('shop/set-combine', { combine: shop.combine })
  await call('plan/update', { start: plan.start, objective: plan.objective })
  await call('machines/edit', { put: shop.machines })
  await call('products/edit', { put: shop.products })
  await call('shifts/edit', { put: shop.shifts })
  await call('downtime/edit', { put: shop.downtime })
  await call('shop/set-tool-kind', { toolKind: shop.toolKind })
  await call('tools/edit', { put: shop.tools })
  await call('setters/edit', { put: shop.setters })
  await call('orders/edit', { put: plan.orders })
  for (const { key, rows, ...fields } of shop.changeovers) {
    const cells = rows.flatMap((row) => [
      ...row.cells.map((value, column) => ({ from: row.label, to: rows[column].label, value })),
      { from: null, to: row.label, value: row.startup },
    ])
    await call('changeovers/edit', { table: key, fields, cells })
  }
}
