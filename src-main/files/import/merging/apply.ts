import { isTwin } from '../../../domain/changeovers/changeover-table.ts'
import {
  inTimeZone,
  patched,
  rowsOf,
  withRows,
  type Draft,
  type ListName,
  type Lists,
} from '../../../domain/editing/draft.ts'
import { isDone, type Order } from '../../../domain/orders/plan.ts'
import { withLotsOf } from '../../../domain/orders/splitting.ts'
import { machineRatedBy } from '../../../domain/shop/machine-rates.ts'
import { indexByName, nameKey, sameName } from '../../../domain/shop/names.ts'
import { contentOf, type Attributes, type Row } from '../../../domain/shop/row.ts'
import type { MachineRates, SetterShift } from '../../../domain/shop/shop.ts'
import { attributeNamedBy } from '../../../parsing/fields.ts'
import { isHeaderOf } from '../../../parsing/headers.ts'
import { withTables } from '../changeovers/merge-tables.ts'
import { withRulesKept } from '../floor-rules/kept-rules.ts'
import { mergedSetters } from '../floor-rules/setter-rows.ts'
import { withWashHours } from '../floor-rules/wash-hours.ts'
import { withHoldSettled } from '../lists/order-rows.ts'
import { isBlankRates, joinedRates, updatedRates } from '../lists/rate-rows.ts'
import { hasProgress, withProgressCarried, withProgressKept } from './order-progress.ts'
import { columnOf, nameOf } from '../lists/read-list.ts'
import { fieldsFilled, isList, NAME_FIELDS, type ImportMode, type Reading } from '../reading.ts'

/** The part of a reading that changes a draft. */
export type Imported = Pick<
  Reading,
  'content' | 'columns' | 'rows' | 'companion' | 'tables' | 'settings' | 'ticks' | 'reports'
>

export function importedOf({ content, columns, rows, companion, tables, settings, ticks, reports }: Reading): Imported {
  return {
    content,
    columns,
    rows: content === 'confirmations' ? [] : rows,
    companion,
    tables,
    settings,
    ticks,
    reports,
  }
}

/**
 * `add` leaves all that is there; `update` overwrites what the sheets state; `replace` also drops the rows and
 * pairs that they lack. A row that stays keeps its key, by which schedules know it.
 */
export function applyReadings(draft: Draft, readings: readonly Imported[], mode: ImportMode): Draft {
  const settings = mode === 'replace' ? readings.find(({ content }) => content === 'settings')?.settings : undefined
  let result = settings ? withSettings(draft, settings) : draft
  for (const [content, alike] of Map.groupBy(readings.map(withNamesOnce), (reading) => reading.content)) {
    if (isList(content)) {
      const before = rowsOf(result, content)
      const rows =
        mode === 'replace'
          ? replaced(before, alike, settings !== undefined)
          : alike.reduce((all, reading) => merged(all, reading, mode), withoutMissing(before, alike, mode))
      result = withRows(result, content, rows as Lists[ListName][])
    } else if (content === 'changeovers') {
      const incoming = alike.flatMap(({ tables }) => tables)
      const distinct = incoming.filter((table, index) => incoming.findIndex((other) => isTwin(table, other)) === index)
      const changeovers = withTables(result.shop.changeovers, distinct, mode, settings !== undefined)
      result = { ...result, shop: { ...result.shop, changeovers } }
    }
  }
  for (const reading of readings) result = withCompanion(result, reading, mode)
  if (mode !== 'add')
    result = withWashHours(
      result,
      readings.flatMap((one) => one.settings.unwashedSince ?? []),
    )
  const { priorityMeans } =
    readings.find((one) => one.content === 'orders' && one.settings.priorityMeans)?.settings ?? {}
  if (priorityMeans && priorityMeans !== result.shop.priorityMeans)
    result = { ...result, shop: { ...result.shop, priorityMeans } }
  return withLastFamilies(result, familyHeaders(readings))
}

function withNamesOnce(reading: Imported): Imported {
  return reading.content === 'rates' ? { ...reading, rows: joinedRates(reading.rows) } : reading
}

/** A sheet's second list is only a part of that list, so it replaces nothing. A row of rates that has none goes. */
function withCompanion(draft: Draft, reading: Imported, mode: ImportMode): Draft {
  if (!reading.companion) return draft
  const { content } = reading.companion
  const rows = merged(rowsOf(draft, content), { ...reading, ...reading.companion }, mode === 'add' ? mode : 'update')
  const kept = content === 'rates' ? (rows as MachineRates[]).filter((row) => !isBlankRates(row)) : rows
  return withRows(draft, content, kept as Lists[typeof content][])
}

/** The headers over the family, in the sheets of orders and products that have such a column. */
export function familyHeaders(readings: readonly Pick<Reading, 'content' | 'columns'>[]): string[] {
  return readings.flatMap(({ content, columns }) =>
    isList(content) ? columns.flatMap(({ field, header }) => (field === 'family' ? header : [])) : [],
  )
}

/** Machines that came first have their mould as an attribute, until a list shows it to be the family. */
function withLastFamilies(draft: Draft, headers: string[]): Draft {
  const kinds = [...draft.shop.changeovers, draft.shop.toolKind]
  const isFamily = (name: string): boolean =>
    headers.some((header) => isHeaderOf(header, name)) && !kinds.some((kind) => sameName(kind?.attribute ?? '', name))
  const machines = patched(draft.shop.machines, ({ lastFamily, lastAttributes }) => {
    const name = lastFamily === '' ? Object.keys(lastAttributes).find(isFamily) : undefined
    if (name === undefined) return {}
    const { [name]: family, ...others } = lastAttributes
    return { lastFamily: family, lastAttributes: others }
  })
  return machines === draft.shop.machines ? draft : withRows(draft, 'machines', machines)
}

function withSettings(draft: Draft, settings: Reading['settings']): Draft {
  const { timeZone, combine = draft.shop.combine, toolKind = draft.shop.toolKind, ...others } = settings
  const {
    tools = draft.shop.tools,
    setters = draft.shop.setters,
    rates = draft.shop.rates,
    priorityMeans = null,
    ...planFields
  } = others
  const { shop, plans } =
    timeZone && timeZone !== draft.shop.timeZone
      ? inTimeZone(draft.shop, [draft.plan], timeZone)
      : { shop: draft.shop, plans: [draft.plan] }
  return {
    shop: { ...shop, combine, toolKind, tools, setters, rates, priorityMeans },
    plan: { ...plans[0], ...planFields },
  }
}

function replaced(before: readonly Row[], readings: readonly Imported[], isWholeShop: boolean): Row[] {
  // Shifts and stops have no names, so one is the same row only if all of it is.
  const identityOf = (row: Row): string =>
    NAME_FIELDS[readings[0].content] ? nameOf(readings[0], row) : contentOf(row)
  const unclaimed = indexByName(before, identityOf)
  return readings.flatMap((reading) =>
    reading.rows.map((row) => {
      const name = nameKey(identityOf(row))
      const old = unclaimed.get(name)
      unclaimed.delete(name)
      if (!old) return row
      return rowAfter(old, isWholeShop ? row : overwritten(old, row, reading, 'replace'), reading, isWholeShop)
    }),
  )
}

/** Rows that were merely numbered are not the orders that had those numbers. */
export function namesOrders(reading: Imported): boolean {
  return reading.content === 'orders' && columnOf(reading, 'id') >= 0
}

/** A known row as the sheet would have it, even if that takes an order's progress back. */
export function overwritten(old: Row, read: Row, reading: Imported, mode: ImportMode): Row {
  const { content } = reading
  const filled = fieldsFilled(reading)
  const isNamed = content === 'orders' ? namesOrders(reading) : NAME_FIELDS[content] !== undefined
  const row =
    mode !== 'replace'
      ? updated(old, read, reading)
      : isNamed
        ? withRulesKept(content as ListName, read, old, filled)
        : read
  if (!namesOrders(reading)) return row
  const order = withLotsOf(withHoldSettled(read as Order, row as Order, old as Order, filled), old as Order)
  if (hasProgress(old as Order)) return withProgressCarried(order, old as Order, filled)
  // An ERP writes 0 where nothing is made, which is no change.
  return order.done === 0 && order.percentDone === null ? ({ ...order, done: null } as Order) : order
}

function rowAfter(old: Row, taken: Row, reading: Imported, isWholeShop = false): Row {
  const keeps = !isWholeShop && namesOrders(reading) && !reading.ticks.withOlderProgress
  const row = keeps ? withProgressKept(taken as Order, old as Order) : taken
  return contentOf(old) === contentOf(row) ? old : { ...row, key: old.key }
}

/** The unfinished orders that none of these sheets has. */
export function missingOrders(orders: readonly Order[], readings: readonly Imported[]): Order[] {
  const listed = new Set(readings.flatMap(({ rows }) => (rows as Order[]).map(({ id }) => nameKey(id))))
  return orders.filter((order) => order.id !== '' && !isDone(order) && !listed.has(nameKey(order.id)))
}

function withoutMissing(before: Row[], readings: readonly Imported[], mode: ImportMode): Row[] {
  if (mode !== 'update' || !readings.some((reading) => namesOrders(reading) && reading.ticks.withoutMissing))
    return before
  const missing = new Set<Row>(missingOrders(before as Order[], readings))
  return before.filter((row) => !missing.has(row))
}

function merged(before: readonly Row[], reading: Imported, mode: ImportMode): Row[] {
  if (reading.content === 'setters') return mergedSetters(before as SetterShift[], reading.rows as SetterShift[], mode)
  if (!NAME_FIELDS[reading.content]) {
    const present = new Set(before.map(contentOf))
    return [...before, ...reading.rows.filter((row) => !present.has(contentOf(row)))]
  }
  const unclaimed = indexByName(before, (row) => nameOf(reading, row))
  const rows = new Map(before.map((row) => [row.key, row]))
  for (const row of reading.rows) {
    const name = nameKey(nameOf(reading, row))
    const old = unclaimed.get(name)
    if (!old) rows.set(row.key, row)
    else if (mode === 'update') {
      rows.set(old.key, rowAfter(old, overwritten(old, row, reading, mode), reading))
      unclaimed.delete(name)
    }
  }
  return [...rows.values()]
}

/** Takes only the fields that the sheet has a column for. */
function updated(old: Row, read: Row, reading: Imported): Row {
  const { content } = reading
  if (content === 'rates') return updatedRates(old as MachineRates, read as MachineRates, fieldsFilled(reading))
  const from = read as unknown as Record<string, unknown>
  const row: Row & Record<string, unknown> = { ...old, typed: { ...old.typed } }
  const holder = content === 'machines' ? 'lastAttributes' : 'attributes'
  for (const field of fieldsFilled(reading)) {
    if (field === NAME_FIELDS[content] || machineRatedBy(field) !== null) continue
    const attribute = attributeNamedBy(field)
    if (attribute === null) row[field] = from[field]
    else
      row[holder] = Object.fromEntries(
        Object.entries(row[holder] as Attributes).filter(([name]) => !sameName(name, attribute)),
      )
    delete row.typed[field]
  }
  row[holder] = { ...(row[holder] as Attributes), ...(from[holder] as Attributes) }
  Object.assign(row.typed, read.typed)
  return row
}
