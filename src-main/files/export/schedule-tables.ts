import { attributeValue, recipeFinder } from '../../domain/orders/recipe.ts'
import { rulesUsed } from '../../domain/schedule/floor/floor.ts'
import { ordersUnplaced } from '../../domain/schedule/kpis.ts'
import { quantityOf, type Operation } from '../../domain/schedule/operation.ts'
import type { ScheduleView } from '../../domain/schedule/schedule-view.ts'
import { distinctNames } from '../../domain/shop/names.ts'
import { methodName } from '../../domain/titles/schedule-labels.ts'
import { statusText, type ReleaseStatus } from '../../domain/titles/release-status.ts'
import type { Language, Translated } from '../../messages/language.ts'
import { FIELDS } from '../../parsing/fields.ts'
import { OBJECTIVE_WORDS, SETTING_LABELS } from '../import/read-settings.ts'
import { lateTable } from './late-table.ts'
import { latenessFinder, ordersLeftOut, type LeftOut } from './per-order.ts'
import { ruleColumns, washTables, type Column } from './rule-columns.ts'
import { dateAt, dateTime, minutes, type Table, type Value } from './table.ts'
import { WORDS } from './words.ts'
import { writeCsv } from './write-csv.ts'
import { writeWorkbook } from './write-workbook.ts'

export type ScheduleFormat = 'xlsx' | 'csv'

/** What only the application knows of a schedule: its place among its plan's, as the plan is now. */
export interface Provenance {
  planTitle: string
  title: string
  status: ReleaseStatus
  /** How many of the plan's unfinished orders it lacks. */
  missing: number
  outOfDate: boolean
}

const ORDER = FIELDS.orders

/** `excelLocale` is the region whose Excel will open a CSV file; with none, it is meant for other programs. */
export function scheduleFile(
  view: ScheduleView,
  format: ScheduleFormat,
  language: Language,
  excelLocale: string | null,
  provenance: Provenance | null = null,
): Uint8Array {
  return format === 'csv'
    ? writeCsv(scheduleRows(view, language), excelLocale)
    : writeWorkbook(scheduleTables(view, language, provenance))
}

function operationColumns({ input: { shop, plan }, timeline }: ScheduleView): Column[] {
  const latenessOf = latenessFinder(timeline)
  const zone = shop.timeZone
  const recipeOf = recipeFinder(shop)
  const attributes = distinctNames([...shop.products, ...plan.orders].flatMap((row) => Object.keys(row.attributes)))
  return [
    [WORDS.machine, ({ machine }) => machine],
    [WORDS.position, (_, position) => position + 1],
    [ORDER.id.label, ({ order }) => order.id],
    [ORDER.product.label, ({ order }) => order.product],
    [ORDER.family.label, ({ family }) => family],
    [ORDER.quantity.label, quantityOf],
    [WORDS.changeFrom, ({ changeFrom }) => changeFrom],
    [WORDS.setupStart, ({ setupStart }) => dateTime(setupStart, zone)],
    [WORDS.start, ({ start }) => dateTime(start, zone)],
    [WORDS.end, ({ end }) => dateTime(end, zone)],
    [WORDS.setupMinutes, ({ setupSeconds }) => minutes(setupSeconds)],
    [WORDS.runMinutes, ({ runSeconds }) => minutes(runSeconds)],
    [ORDER.due.label, ({ order }) => dateAt('end', order.due, zone)],
    [WORDS.lateMinutes, (operation) => (latenessOf(operation) > 0 ? minutes(operation.lateness) : null)],
    [ORDER.customer.label, ({ order }) => order.customer],
    [ORDER.notes.label, ({ order }) => order.notes],
    ...attributes.map((name): Column => [
      { en: name, es: name },
      ({ order }) => attributeValue(recipeOf(order).attributes, name),
    ]),
  ]
}

/** Only a schedule that holds recorded work has this column. */
function madeColumns({ timeline }: ScheduleView): Column[] {
  return timeline.lanes.flat().some(({ made }) => made !== null) ? [[WORDS.made, ({ made }) => made]] : []
}

/** Only a shop whose products have descriptions has this column. */
function descriptionColumns({ input: { shop } }: ScheduleView): Column[] {
  if (shop.products.every(({ description }) => description === '')) return []
  const recipeOf = recipeFinder(shop)
  return [[FIELDS.products.description.label, ({ order }) => recipeOf(order).description]]
}

function operationRows(lanes: Operation[][], columns: Column[], language: Language): Value[][] {
  const rows = lanes.flatMap((lane) =>
    lane.map((operation, position) => columns.map(([, valueOf]) => valueOf(operation, position))),
  )
  return [columns.map(([label]) => label[language]), ...rows]
}

/** A summary, all operations, the orders left out if there are any, a sheet for each machine, washes and late orders. */
function scheduleTables(view: ScheduleView, language: Language, provenance: Provenance | null): Table[] {
  const { timeline, input } = view
  const columns = [
    ...operationColumns(view),
    ...madeColumns(view),
    ...ruleColumns(view, language),
    ...descriptionColumns(view),
  ]
  const closing = provenance ? [[], ...provenanceRows(provenance, input.shop.timeZone, language)] : []
  const sheet = (name: string, rows: Value[][]): Table => ({ name, rows, headerRow: 0 })
  const labels = [ORDER.id.label, WORDS.reason, ...(rulesUsed(input).lots ? [WORDS.lot] : [])]
  const leftOut = ordersLeftOut(timeline, language).map((one) => leftOutRow(one, labels))
  return [
    { name: WORDS.summary[language], rows: [...summaryRows(view, language), ...closing], hasLabels: true },
    sheet(WORDS.operations[language], operationRows(timeline.lanes, columns, language)),
    ...(leftOut.length > 0
      ? [sheet(WORDS.unplanned[language], [labels.map((label) => label[language]), ...leftOut])]
      : []),
    ...input.shop.machines.map(({ name }, lane) =>
      sheet(name, operationRows([timeline.lanes[lane]], columns, language)),
    ),
    ...washTables(view, language),
    ...(view.kpis.lateOrders > 0 ? [lateTable(view, language)] : []),
  ]
}

function leftOutRow({ order, reason, lots }: LeftOut, labels: Translated[]): Value[] {
  const cells = new Map<Translated, Value>([
    [ORDER.id.label, order],
    [WORDS.reason, reason],
    [WORDS.lot, lots.length > 1 ? lots.join(', ') : (lots[0] ?? null)],
  ])
  return labels.map((label) => cells.get(label) ?? null)
}

/** One table: the operations, and then the orders left out, with their reasons in a column of their own. */
function scheduleRows(view: ScheduleView, language: Language): Value[][] {
  const { timeline } = view
  const reasons: Column = [WORDS.reason, () => null]
  const columns = [
    ...operationColumns(view),
    reasons,
    ...madeColumns(view),
    ...ruleColumns(view, language),
    ...descriptionColumns(view),
  ]
  const labels = columns.map(([label]) => label)
  const leftOut = ordersLeftOut(timeline, language).map((one) => leftOutRow(one, labels))
  return [...operationRows(timeline.lanes, columns, language), ...leftOut]
}

function provenanceRows(provenance: Provenance, zone: string, language: Language): Value[][] {
  const { planTitle, title, status, missing, outOfDate } = provenance
  const facts: [Translated, Value][] = [
    [WORDS.status, statusText(status, language)],
    [WORDS.releasedAt, dateTime(status.release?.at ?? null, zone)],
    [WORDS.planTitle, planTitle],
    [WORDS.title, title],
    [WORDS.missing, missing],
    [WORDS.outOfDate, (outOfDate ? WORDS.yes : WORDS.no)[language]],
  ]
  return labelled(facts, language)
}

function labelled(facts: [Translated, Value][], language: Language): Value[][] {
  return facts.filter(([, value]) => value !== null).map(([label, value]) => [label[language], value])
}

function summaryRows({ schedule, input, timeline, kpis }: ScheduleView, language: Language): Value[][] {
  const { plan, shop } = input
  const percent = (share: number | null): Value => (share === null ? null : { kind: 'percent', value: share })
  const method = methodName(schedule.method, language)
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
    [WORDS.unplanned, ordersUnplaced(kpis)],
  ]
  if (kpis.onHold > 0) figures.push([WORDS.onHold, kpis.onHold])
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
    ...labelled(figures, language),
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
