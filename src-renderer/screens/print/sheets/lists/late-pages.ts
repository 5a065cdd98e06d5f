import {
  arranged,
  byCustomer,
  lateLinesOf,
  type LateGrouping,
  type LateLine,
} from '@domain/questions/late/late-list.ts'
import { recipeFinder } from '@domain/orders/recipe.ts'
import type { ScheduleView } from '@domain/schedule/schedule-view.ts'
import { lateSummary } from '../../../questions/late/summary.ts'
import { lateText } from '../../../questions/late/texts.ts'
import { pack, stack } from '../layout/blocks.ts'
import { FONTS, text } from '../layout/marks.ts'
import { series, type Canvas, type PageContent } from '../layout/page.ts'
import { layOutTable, type Paragraph } from '../layout/table.ts'
import type { Track } from '../work.ts'
import { orderColumns } from './dispatch-list.ts'

/** Why each order that ends on those machines is late, and the orders that are on none. */
export function latePages(
  canvas: Canvas,
  view: ScheduleView,
  tracks: readonly Track[],
  grouping: LateGrouping,
): PageContent[] {
  const { format } = canvas
  const { shop } = view.input
  const lanes = new Set(tracks.map(({ lane }) => lane.index))
  const late = lateLinesOf(view, format).filter(({ operation }) => !operation || lanes.has(operation.lane))
  const [title, summary] = [lateText('title'), lateSummary(late, format)]
  if (late.length === 0)
    return series(title, summary, [{ height: 20, draw: () => [text(lateText('noneTitle'), 0, 14, FONTS.body)] }])

  const isGrouped = grouping === 'customer' && late.some(({ order }) => order.customer !== '')
  const groups = new Map(isGrouped ? byCustomer(late, format).map((own) => [own[0].order, own]) : [])
  const customerOf = ({ order }: LateLine): Paragraph[] => {
    const own = groups.get(order)
    return own ? [[`${order.customer || lateText('noCustomer')} · ${lateSummary(own, format)}`, FONTS.bold]] : []
  }
  const recipeOf = recipeFinder(shop)
  const rows = arranged(late, grouping, format).map((line) => ({ ...line, family: recipeOf(line.order).family }))
  const { order, product, due } = orderColumns(format, shop, rows)
  const { heading, lines } = layOutTable(
    canvas,
    [
      order,
      product,
      { ...due, weight: 0 },
      {
        title: lateText('end'),
        weight: 0,
        cell: ({ operation }) => (operation ? [[format.dateTime(operation.end), FONTS.body]] : []),
      },
      {
        title: lateText('lateBy'),
        isNumeric: true,
        weight: 0,
        cell: ({ operation }) => (operation ? [[format.duration(operation.lateness), FONTS.bold]] : []),
      },
      { title: lateText('cause'), weight: 0, cell: ({ causeText }) => [[causeText, FONTS.body]] },
      { title: lateText('why'), weight: 5, cell: ({ sentence }) => [[sentence, FONTS.body]] },
    ],
    rows,
    0,
    customerOf,
  )
  const bodies = pack(lines, canvas.height - heading.height, (line) => line.height)
  return series(
    title,
    summary,
    bodies.map((shown) => stack([heading, ...shown])),
  )
}
