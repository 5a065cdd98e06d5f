import type { OrderEffect } from '@domain/questions/what-if/what-if.ts'
import { changesText } from '@domain/questions/what-if/wording.ts'
import { standingText } from '../../questions/asking/effect-texts.ts'
import { t as askText } from '../../questions/asking/texts.ts'
import { t as whatIfText } from '../../questions/what-if/texts.ts'
import { verdictOf } from '../../questions/what-if/verdict.ts'
import { gap, paragraph, stack, type Block } from './layout/blocks.ts'
import { FONTS } from './layout/marks.ts'
import type { Canvas } from './layout/page.ts'
import { layOutTable, type Column } from './layout/table.ts'
import type { Subject } from './subject.ts'

const SPACE = 8

/** What the change gives and takes, and the orders that it rescues or harms. None for a real schedule. */
export function whatIfSections(canvas: Canvas, { summary, label }: Subject): { heading: Block; rows: Block[] }[] {
  const whatIf = summary.origin?.whatIf
  if (!whatIf) return []
  const { format } = canvas
  const column = (
    title: Parameters<typeof askText>[0],
    words: (effect: OrderEffect) => string,
  ): Column<OrderEffect> => ({
    title: askText(title),
    cell: (effect) => [[words(effect), FONTS.body]],
  })
  const columns = [
    column('order', ({ id }) => id),
    column('customer', ({ customer }) => customer),
    column('due', ({ due }) => (due === null ? '' : format.due(due))),
    column('before', ({ before, due }) => standingText(before, due, format)),
    column('after', ({ after, due }) => standingText(after, due, format)),
  ]
  const told = [summary.name ? `${changesText(whatIf.changes, format)}.` : '', verdictOf(whatIf, summary.kpis, format)]
  const lists = (['rescued', 'harmed'] as const).filter((list) => whatIf[list].length > 0)
  return [
    {
      heading: stack([gap(SPACE), paragraph(canvas, label.title, FONTS.lead)]),
      rows: [paragraph(canvas, told.join(' ').trim(), FONTS.body)],
    },
    ...lists.map((list) => {
      const { heading, lines } = layOutTable(canvas, columns, whatIf[list])
      const caption = paragraph(canvas, whatIfText(list, { count: whatIf[list].length }), FONTS.bold)
      return { heading: stack([gap(SPACE / 2), caption, heading]), rows: lines }
    }),
  ]
}
