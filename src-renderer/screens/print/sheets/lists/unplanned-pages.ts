import type { Format } from '@domain/format.ts'
import { quantityLeft } from '@domain/orders/plan.ts'
import { sum } from '@domain/sum.ts'
import { recipeFinder } from '@domain/orders/recipe.ts'
import { unplannedOrders, type UnplannedOrder } from '@domain/schedule/floor/lot-groups.ts'
import { isOnHold, ordersUnplaced } from '@domain/schedule/kpis.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import type { Shop } from '@domain/shop/shop.ts'
import { common, faultText } from '../../../../app/texts.ts'
import { notesBesideDescription } from '../../../../widgets/gantt/descriptions.ts'
import { lotsText } from '../../../../widgets/gantt/floor-texts.ts'
import { orderColumns, quantityCell } from './dispatch-list.ts'
import { pack, stack } from '../layout/blocks.ts'
import { FONTS } from '../layout/marks.ts'
import { series, type Canvas, type PageContent } from '../layout/page.ts'
import { layOutTable, type Paragraph } from '../layout/table.ts'
import { leftOutTexts } from '../summaries.ts'
import { t } from '../texts.ts'

/** The orders that are on no machine, each with its reason. Those on hold come last. */
export function unplannedPages(canvas: Canvas, { input, timeline, kpis }: ScheduleView): PageContent[] {
  if (timeline.unplanned.length === 0) return []
  const recipeOf = recipeFinder(input.shop)
  const heldLast = timeline.unplanned.toSorted((one, other) => Number(isOnHold(one)) - Number(isOnHold(other)))
  const rows = unplannedOrders(heldLast).map((unplanned) => ({
    ...unplanned,
    family: recipeOf(unplanned.order).family,
  }))
  const { order, product, quantity, due } = orderColumns(canvas.format, input.shop, rows)
  const { heading, lines } = layOutTable(
    canvas,
    [
      { ...order, cell: (row) => order.cell!(row).toSpliced(1, 0, [lotsText(row.lots), FONTS.small]) },
      product,
      { ...quantity, cell: (row) => (row.lots.length > 0 ? lotsQuantity(canvas.format, row) : quantity.cell!(row)) },
      due,
      { title: t('reason'), weight: 4, cell: (row) => reasonCell(input.shop, row) },
    ],
    rows,
  )
  const bodies = pack(lines, canvas.height - heading.height, (line) => line.height).map((shown) =>
    stack([heading, ...shown]),
  )
  const isMixed = kpis.onHold > 0 && ordersUnplaced(kpis) > 0
  const count = isMixed ? leftOutTexts(kpis).join(' · ') : common('orderCount', { count: kpis.unplanned })
  return series(t(ordersUnplaced(kpis) > 0 ? 'unplanned' : 'held'), count, bodies)
}

function reasonCell(shop: Shop, { order, reason }: UnplannedOrder): Paragraph[] {
  if (!isOnHold({ reason })) return [[faultText(reason), FONTS.body]]
  const why = [order.holdStatus, notesBesideDescription(shop, order)].filter(Boolean).join(' · ')
  return [
    [t('onHold'), FONTS.body],
    [why, FONTS.muted],
  ]
}

function lotsQuantity(format: Format, { order, lots }: UnplannedOrder): Paragraph[] {
  return quantityCell(
    format,
    order,
    sum(lots, (lot) => quantityLeft(lot) ?? 0),
  )
}
