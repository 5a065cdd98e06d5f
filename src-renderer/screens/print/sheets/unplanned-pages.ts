import { recipeFinder } from '@domain/orders/recipe.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { common, faultText } from '../../../app/texts.ts'
import { orderColumns } from './dispatch-list.ts'
import { pack, stack } from './layout/blocks.ts'
import { FONTS } from './layout/marks.ts'
import { series, type Canvas, type PageContent } from './layout/page.ts'
import { layOutTable } from './layout/table.ts'
import { t } from './texts.ts'

/** The orders that are on no machine, each with its reason. */
export function unplannedPages(canvas: Canvas, { input, timeline }: ScheduleView): PageContent[] {
  if (timeline.unplanned.length === 0) return []
  const recipeOf = recipeFinder(input.shop.products)
  const rows = timeline.unplanned.map((unplanned) => ({ ...unplanned, family: recipeOf(unplanned.order).family }))
  const { order, product, quantity, due } = orderColumns(canvas.format, rows)
  const { heading, lines } = layOutTable(
    canvas,
    [
      order,
      product,
      quantity,
      due,
      { title: t('reason'), weight: 4, cell: ({ reason }) => [[faultText(reason), FONTS.body]] },
    ],
    rows,
  )
  const bodies = pack(lines, canvas.height - heading.height, (line) => line.height).map((shown) =>
    stack([heading, ...shown]),
  )
  return series(t('unplanned'), common('orderCount', { count: rows.length }), bodies)
}
