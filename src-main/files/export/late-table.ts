import { createFormat } from '../../domain/format.ts'
import { arranged, lateLinesOf, type LateGrouping } from '../../domain/questions/late/late-list.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { USUAL_LOCALES, type Language } from '../../messages/language.ts'
import { FIELDS } from '../../parsing/fields.ts'
import { dateAt, dateTime, minutes, type Table } from './table.ts'
import { WORDS } from './words.ts'

/** Why each late order is late, after the orders that could not be scheduled. */
export function lateTable(view: ScheduleView, language: Language, grouping: LateGrouping = 'order'): Table {
  const { timeZone } = view.input.shop
  const format = createFormat(USUAL_LOCALES[language], timeZone)
  const { id, customer, product, due } = FIELDS.orders
  const headers = [
    ...[id, customer, product, due].map(({ label }) => label),
    ...[WORDS.machine, WORDS.end, WORDS.lateMinutes, WORDS.cause, WORDS.why],
  ]
  const rows = arranged(lateLinesOf(view, format), grouping, format).map(
    ({ order, operation, causeText, sentence }) => [
      order.id,
      order.customer,
      order.product,
      dateAt('end', order.due, timeZone),
      operation && operation.machine,
      operation && dateTime(operation.end, timeZone),
      operation && minutes(operation.lateness),
      causeText,
      sentence,
    ],
  )
  return { name: WORDS.lateOrders[language], rows: [headers.map((label) => label[language]), ...rows], headerRow: 0 }
}
