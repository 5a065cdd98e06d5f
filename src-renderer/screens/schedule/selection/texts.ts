import type { Format } from '@domain/format.ts'
import { orderKeyOf } from '@domain/orders/lots.ts'
import type { Operation } from '@domain/schedule/operation.ts'
import { sum } from '@domain/sum.ts'
import { common, defineTexts } from '../../../app/texts.ts'

export const t = defineTexts({
  selection: { en: 'Selected orders', es: 'Órdenes seleccionadas' },
  selected: { en: 'Selected: {group}', es: 'Selección: {group}' },
  lots: {
    en: '{count} lot of {order} | {count} lots of {order}',
    es: '{count} lote de {order} | {count} lotes de {order}',
  },
  work: { en: '{run} run, {setup} of set-up', es: '{run} de producción, {setup} de cambios' },
  late: { en: '{count} late', es: '{count} con retraso' },
  clear: { en: 'Clear the selection', es: 'Quitar la selección' },
  moveHint: {
    en: 'Move them as one with the arrow keys (Space), or drag any of them',
    es: 'Moverlas juntas con las flechas (Espacio), o arrastre cualquiera de ellas',
  },
})

export function orderCountOf(operations: readonly Operation[]): number {
  return new Set(operations.map(({ order }) => orderKeyOf(order.key))).size
}

/** "3 orders", or "3 lots of WO-1" if that is all they are. */
export function groupName(operations: readonly Operation[]): string {
  const [{ order }] = operations
  const count = orderCountOf(operations)
  return count === 1 && order.lot
    ? t('lots', { count: operations.length, order: order.id })
    : common('orderCount', { count })
}

export function workText(operations: readonly Operation[], { duration }: Format): string {
  return t('work', {
    run: duration(sum(operations, ({ runSeconds }) => runSeconds)),
    setup: duration(sum(operations, ({ setupSeconds }) => setupSeconds)),
  })
}
