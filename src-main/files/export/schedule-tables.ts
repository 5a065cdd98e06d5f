import { quantityLeft } from '../../domain/orders/plan.ts'
import { attributeValue, recipeFinder } from '../../domain/orders/recipe.ts'
import { METHOD_LABELS } from '../../domain/schedule/methods.ts'
import type { Operation } from '../../domain/schedule/operation.ts'
import type { ScheduleInput } from '../../domain/schedule/schedule.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { distinctNames } from '../../domain/shop/names.ts'
import { describeFault } from '../../messages/fault.ts'
import type { Language, Translated } from '../../messages/language.ts'
import { FIELDS } from '../../parsing/fields.ts'
import { OBJECTIVE_WORDS, SETTING_LABELS } from '../import/read-settings.ts'
import { dateAt, dateTime, minutes, type Table, type Value } from './table.ts'
import { WORDS } from './words.ts'
import { writeCsv } from './write-csv.ts'
import { writeWorkbook } from './write-workbook.ts'

export type ScheduleFormat = 'xlsx' | 'csv'

type Column = [Translated, (operation: Operation, position: number) => Value]

const ORDER = FIELDS.orders

/** `excelLocale` is the region whose Excel will open a CSV file; with none, it is meant for other programs. */
export function scheduleFile(
  view: ScheduleView,
  format: ScheduleFormat,
  language: Language,
  excelLocale: string | null,
): Uint8Array {
  return format === 'csv'
    ? writeCsv(scheduleRows(view, language), excelLocale)
    : writeWorkbook(scheduleTables(view, language))
}

function operationColumns({ shop, plan }: ScheduleInput): Column[] {
  const zone = shop.timeZone
  const recipeOf = recipeFinder(shop.products)
  const attributes = distinctNames([...shop.products, ...plan.orders].flatMap((row) => Object.keys(row.attributes)))
  return [
    [WORDS.machine, ({ machine }) => machine],
    [WORDS.position, (_, position) => position + 1],
    [ORDER.id.label, ({ order }) => order.id],
    [ORDER.product.label, ({ order }) => order.product],
    [ORDER.family.label, ({ family }) => family],
    [ORDER.quantity.label, ({ order }) => quantityLeft(order)],
    [WORDS.changeFrom, ({ changeFrom }) => changeFrom],
    [WORDS.setupStart, ({ setupStart }) => dateTime(setupStart, zone)],
    [WORDS.start, ({ start }) => dateTime(start, zone)],
    [WORDS.end, ({ end }) => dateTime(end, zone)],
    [WORDS.setupMinutes, ({ setupSeconds }) => minutes(setupSeconds)],
    [WORDS.runMinutes, ({ runSeconds }) => minutes(runSeconds)],
    [ORDER.due.label, ({ order }) => dateAt('end', order.due, zone)],
    [WORDS.lateMinutes, ({ lateness }) => (lateness > 0 ? minutes(lateness) : null)],
    [ORDER.customer.label, ({ order }) => order.customer],
    [ORDER.notes.label, ({ order }) => order.notes],
    ...attributes.map((name): Column => [
      { en: name, es: name },
      ({ order }) => attributeValue(recipeOf(order).attributes, name),
    ]),
  ]
}

function operationRows(lanes: Operation[][], columns: Column[], language: Language): Value[][] {
  const rows = lanes.flatMap((lane) =>
    lane.map((operation, position) => columns.map(([, valueOf]) => valueOf(operation, position))),
  )
  return [columns.map(([label]) => label[language]), ...rows]
}

/** A summary, all operations, the orders left out if there are any, and a sheet for each machine. */
function scheduleTables(view: ScheduleView, language: Language): Table[] {
  const { timeline, input } = view
  const columns = operationColumns(input)
  const sheet = (name: string, rows: Value[][]): Table => ({ name, rows, headerRow: 0 })
  const leftOut = timeline.unplanned.map(({ order, reason }) => [order.id, describeFault(reason, language)])
  return [
    { name: WORDS.summary[language], rows: summaryRows(view, language), hasLabels: true },
    sheet(WORDS.operations[language], operationRows(timeline.lanes, columns, language)),
    ...(leftOut.length > 0
      ? [sheet(WORDS.unplanned[language], [[ORDER.id.label[language], WORDS.reason[language]], ...leftOut])]
      : []),
    ...input.shop.machines.map(({ name }, lane) =>
      sheet(name, operationRows([timeline.lanes[lane]], columns, language)),
    ),
  ]
}

/** One table: the operations, and then the orders left out, with their reasons in a last column. */
function scheduleRows({ timeline, input }: ScheduleView, language: Language): Value[][] {
  const [headers, ...rows] = operationRows(timeline.lanes, operationColumns(input), language)
  const leftOut = timeline.unplanned.map(({ order, reason }) => [
    ...headers.map((header) => (header === ORDER.id.label[language] ? order.id : null)),
    describeFault(reason, language),
  ])
  return [[...headers, WORDS.reason[language]], ...rows.map((row) => [...row, null]), ...leftOut]
}

function summaryRows({ schedule, input, timeline, kpis }: ScheduleView, language: Language): Value[][] {
  const { plan, shop } = input
  const percent = (share: number | null): Value => (share === null ? null : { kind: 'percent', value: share })
  const method = schedule.method === 'optimize' ? WORDS.optimize[language] : METHOD_LABELS[schedule.method]
  const figures: [Translated, Value][] = [
    [SETTING_LABELS.name, plan.name || null],
    [WORDS.schedule, schedule.name || null],
    [WORDS.method, schedule.edited ? `${method}, ${WORDS.edited[language]}` : method],
    [SETTING_LABELS.objective, OBJECTIVE_WORDS[plan.objective][language]],
    [SETTING_LABELS.timeZone, shop.timeZone],
    [WORDS.start, dateTime(timeline.start, shop.timeZone)],
    [WORDS.end, dateTime(timeline.end, shop.timeZone)],
    [WORDS.makespan, minutes(kpis.makespan)],
    [WORDS.lowerBound, minutes(schedule.lowerBound)],
    [WORDS.setupMinutes, minutes(kpis.setupSeconds)],
    [WORDS.utilisation, percent(kpis.utilisation)],
    [WORDS.orders, kpis.orders],
    [WORDS.lateOrders, kpis.lateOrders],
    [WORDS.onTime, percent(kpis.onTimeShare)],
    [WORDS.unplanned, kpis.unplanned],
  ]
  const headers = [
    WORDS.machine,
    WORDS.orders,
    WORDS.changeovers,
    WORDS.setupMinutes,
    WORDS.runMinutes,
    WORDS.utilisation,
    WORDS.end,
  ]
  return [
    ...figures.filter(([, value]) => value !== null).map(([label, value]) => [label[language], value]),
    [],
    headers.map((label) => label[language]),
    ...kpis.machines.map((load, lane) => [
      shop.machines[lane].name,
      load.orders,
      load.changeovers,
      minutes(load.setupSeconds),
      minutes(load.runSeconds),
      percent(load.utilisation),
      load.orders > 0 ? dateTime(load.finish, shop.timeZone) : null,
    ]),
  ]
}
