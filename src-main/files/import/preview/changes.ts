import { rowsOf, type Draft, type ListName } from '../../../domain/editing/draft.ts'
import { orderKeyOf } from '../../../domain/orders/lots.ts'
import { isDone, type Order } from '../../../domain/orders/plan.ts'
import { attributeValue } from '../../../domain/orders/recipe.ts'
import { rateField, rateIn } from '../../../domain/shop/machine-rates.ts'
import { distinctNames, indexByName, nameKey } from '../../../domain/shop/names.ts'
import { attributesOf, type Row } from '../../../domain/shop/row.ts'
import type { MachineRates } from '../../../domain/shop/shop.ts'
import { attributeField, fieldsOf } from '../../../parsing/fields.ts'
import { missingOrders, namesOrders, overwritten } from '../merging/apply.ts'
import { hasProgress, withProgressKept } from '../merging/order-progress.ts'
import { nameOf } from '../lists/read-list.ts'
import type { Import } from '../read-sources.ts'
import { isList, NAME_FIELDS, type ImportMode, type Reading } from '../reading.ts'

export interface ChangedRow {
  name: string
  /** A cell that could not be read is given as its text. */
  fields: [field: string, from: unknown, to: unknown][]
}

/** What an import does to a list whose rows have names. */
export interface ListChanges {
  added: string[]
  changed: ChangedRow[]
  /** What Replace removes, but for `worked`. */
  removed: string[]
  /** The finished or begun orders that Replace removes. ERPs drop them from their lists. */
  worked: string[]
  /** Under Update, the unfinished orders that the file lacks. A file that is `isPartial` was hardly meant to list them. */
  missing: { names: string[]; isPartial: boolean; areRemoved: boolean }
  /** The orders whose progress is further on than the file's: from what is kept to what the file has. */
  ahead: { rows: ChangedRow[]; areTakenBack: boolean }
}

/** Null where there is nothing to compare: the list was empty, its rows have no names, or the sheet cannot be read. */
export function changesBy(
  reading: Reading,
  { readings, result }: Import,
  before: Draft,
  mode: ImportMode,
): ListChanges | null {
  const list = reading.content
  if (!isList(list) || !NAME_FIELDS[list] || rowsOf(before, list).length === 0) return null
  if (reading.problems.some(({ severity }) => severity === 'fatal')) return null
  const name = (row: Row): string => nameOf(reading, row)
  const left = new Map<string, Row>(rowsOf(before, list).map((row) => [row.key, row]))
  const [added, changed]: [string[], ChangedRow[]] = [[], []]
  for (const row of rowsOf(result, list)) {
    const old = left.get(row.key)
    left.delete(row.key)
    if (!old) added.push(name(row))
    else if (old !== row) changed.push({ name: name(old), fields: differences(list, old, row) })
  }

  const recorded = new Set(
    before.plan.record.flatMap(({ orderKey, state }) => (state === 'not-started' ? [] : [orderKeyOf(orderKey)])),
  )
  const isWorked = (row: Row): boolean => list === 'orders' && (isDone(row as Order) || recorded.has(row.key))
  const gone = mode === 'replace' ? [...left.values()] : []
  const alike = readings.filter(({ content }) => content === list)
  const missing = mode === 'update' && namesOrders(reading) ? missingOrders(before.plan.orders, alike) : []
  const listed = alike.reduce((sum, { rows }) => sum + rows.length, 0)
  const isWholeShop = mode === 'replace' && readings.some(({ content }) => content === 'settings')
  return {
    added,
    changed,
    removed: gone.filter((row) => !isWorked(row)).map(name),
    worked: gone.filter(isWorked).map(name),
    missing: {
      names: missing.map(name),
      isPartial: listed < missing.length || listed === added.length,
      areRemoved: alike.some(({ ticks }) => ticks.withoutMissing),
    },
    ahead: {
      rows:
        mode !== 'add' && !isWholeShop && namesOrders(reading) ? ordersAhead(before.plan.orders, reading, mode) : [],
      areTakenBack: reading.ticks.withOlderProgress ?? false,
    },
  }
}

function ordersAhead(orders: readonly Order[], reading: Reading, mode: ImportMode): ChangedRow[] {
  const begun = orders.filter(hasProgress)
  const listed = indexByName(begun.length > 0 ? (reading.rows as Order[]) : [], ({ id }) => id)
  return begun.flatMap((old) => {
    const read = listed.get(nameKey(old.id))
    if (!read) return []
    const taken = overwritten(old, read, reading, mode) as Order
    const kept = withProgressKept(taken, old)
    return kept === taken ? [] : [{ name: old.id, fields: differences('orders', kept, taken) }]
  })
}

function differences(list: ListName, old: Row, row: Row): ChangedRow['fields'] {
  const valueOf = (one: Row, field: string): unknown => one.typed[field] ?? one[field as keyof Row]
  const [had, has] = [attributesOf(old), attributesOf(row)]
  const attributes = distinctNames([...Object.keys(had), ...Object.keys(has)])
  const fields: ChangedRow['fields'] = []
  const compare = (field: string, from: unknown, to: unknown): void => {
    const isSame = from === to || (Array.isArray(from) && JSON.stringify(from) === JSON.stringify(to))
    if (!isSame) fields.push([field, from, to])
  }
  for (const field in fieldsOf(list)) compare(field, valueOf(old, field), valueOf(row, field))
  for (const name of attributes) compare(attributeField(name), attributeValue(had, name), attributeValue(has, name))
  if (list === 'rates') {
    const [before, after] = [old, row] as MachineRates[]
    for (const machine of distinctNames([...Object.keys(before.rates), ...Object.keys(after.rates)]))
      compare(rateField(machine), rateIn(before, machine), rateIn(after, machine))
  }
  return fields
}
