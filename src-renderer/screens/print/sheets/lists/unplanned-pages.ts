import type { Format } from '@domain/format.ts'
import { quantityLeft } from '@domain/orders/plan.ts'
import { sum } from '@domain/sum.ts'
import { recipeFinder } from '@domain/orders/recipe.ts'
import { unplannedOrders, type UnplannedOrder } from '@domain/schedule/floor/lot-groups.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { common, faultText } from '../../../../app/texts.ts'
import { lotsText } from '../../../../widgets/gantt/floor-texts.ts'
import { orderColumns, quantityCell } from './dispatch-list.ts'
import { pack, stack } from '../layout/blocks.ts'
import { FONTS } from '../layout/marks.ts'
import { series, type Canvas, type PageContent } from '../layout/page.ts'
import { layOutTable, type Paragraph } from '../layout/table.ts'
import { t } from '../texts.ts'

/** The orders that are on no machine, each with its reason. */
export function unplannedPages(canvas: Canvas, { input, timeline, kpis }: ScheduleView): PageContent[] {
  if (timeline.unplanned.length === 0) return []
  const recipeOf = recipeFinder(input.shop)
  const rows = unplannedOrders(timeline.unplanned).map((unplanned) => ({
    ...unplanned,
    family: recipeOf(unplanned.order).family,
  }))
  const { order, product, quantity, due } = orderColumns(canvas.format, rows)
  const { heading, lines } = layOutTable(
    canvas,
    [
      { ...order, cell: (row) => order.cell!(row).toSpliced(1, 0, [lotsText(row.lots), FONTS.small]) },
      product,
      { ...quantity, cell: (row) => (row.lots.length > 0 ? lotsQuantity(canvas.format, row) : quantity.cell!(row)) },
      due,
      { title: t('reason'), weight: 4, cell: ({ reason }) => [[faultText(reason), FONTS.body]] },
    ],
    rows,
  )
  const bodies = pack(lines, canvas.height - heading.height, (line) => line.height).map((shown) =>
    stack([heading, ...shown]),
  )
  return series(t('unplanned'), common('orderCount', { count: kpis.unplanned }), bodies)
}

function lotsQuantity(format: Format, { order, lots }: UnplannedOrder): Paragraph[] {
  return quantityCell(
    format,
    order,
    sum(lots, (lot) => quantityLeft(lot) ?? 0),
  )
}
