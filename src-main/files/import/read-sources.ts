import { rowsOf, type Draft, type ListName, type Lists } from '../../domain/editing/draft.ts'
import {
  downtimeCheck,
  hasRates,
  orderCheck,
  productCheck,
  setterCheck,
  shiftCheck,
  washFaults,
  type RowCheck,
} from '../../domain/editing/row-faults.ts'
import type { Order } from '../../domain/orders/plan.ts'
import { distinctNames, nameKey } from '../../domain/shop/names.ts'
import type { Row } from '../../domain/shop/row.ts'
import { fault } from '../../messages/fault.ts'
import { textOf, type Unit } from '../../parsing/cell.ts'
import { applyReadings, familyHeaders } from './merging/apply.ts'
import { readChangeovers } from './changeovers/read-changeovers.ts'
import { knownLabels, type Attribute } from './changeovers/table-subjects.ts'
import { chainOf, withOpenOrders, type Chain } from './confirmations/chain.ts'
import { readConfirmations } from './confirmations/read-confirmations.ts'
import { readLots } from './floor-rules/read-lots.ts'
import { rulesDropped, ruleWarnings } from './floor-rules/rule-warnings.ts'
import { toolsInUse } from './floor-rules/tool-stops.ts'
import { reconcileMeasures } from './lists/measured.ts'
import { columnOf, nameOf, readList } from './lists/read-list.ts'
import { readSettings } from './read-settings.ts'
import {
  fatal,
  isList,
  newReading,
  rowsListed,
  warning,
  type Content,
  type ImportMode,
  type Problem,
  type Reading,
  type Source,
  type Surroundings,
} from './reading.ts'
import { attributesIn, familyKeysOf, surroundingsOf } from './surroundings.ts'
import { setFinishedAside, type FinishedOrder } from './merging/finished-orders.ts'

/** What the plans around the open one tell the reader. */
export interface Past {
  /** Known to be finished, though the open plan may not have them. Of two with one ID, the later counts. */
  finishedOrders: FinishedOrder[]
  /** Without it, confirmations can only be of the open plan. */
  chain?: Chain
}

export interface Import {
  /** One for each source. */
  readings: Reading[]
  /** The draft with all of them applied. */
  result: Draft
}

/**
 * Reads sheets whose content is settled. They depend on each other: orders name machines, the orders tell what a
 * table's labels are, and the tables tell which of the orders' columns are attributes. `unit` is that of every bare
 * duration, where the command line has one.
 */
export function readSources(
  sources: Source[],
  draft: Draft,
  mode: ImportMode,
  unit: Unit | null = null,
  { finishedOrders, chain }: Past = { finishedOrders: [] },
  isUnitStated = unit !== null,
): Import {
  const readings = sources.map(({ choices }) => newReading(choices.content ?? 'none'))
  const positionsOf = (...contents: Content[]): number[] =>
    readings.flatMap(({ content }, index) => (contents.includes(content) ? [index] : []))
  const readLists = (...lists: ListName[]): void => {
    for (const index of positionsOf(...lists))
      readings[index] = readList(readings[index].content as ListName, sources[index], aroundOf([index]))
  }
  /** Other files may come with a whole shop's workbook. */
  const aroundOf = (positions: number[]): Surroundings => {
    const own = positionsOf('settings').map((index) => sources[index].sheet.file)
    return { ...around, isOwnWorkbook: positions.every((index) => own.includes(sources[index].sheet.file)) }
  }
  const applied = (): Draft => applyReadings(draft, readings, mode)

  for (const index of positionsOf('settings')) {
    readings[index] = readSettings(sources[index].sheet, { timeZone: draft.shop.timeZone, today: draft.plan.start })
    if (mode !== 'replace') readings[index].notes.push(fault('settings-need-replace'))
    else readings[index].problems.push(...rulesDropped(draft.shop, readings[index].settings))
  }
  const settled = applied()
  const { shop } = settled
  const numbers = mode === 'replace' ? [] : draft.plan.orders.map(({ id }) => (/^\d{1,9}$/.test(id) ? Number(id) : 0))
  const around: Surroundings = {
    ...surroundingsOf(settled, [...draft.plan.orders, ...finishedOrders]),
    ...(unit && { unit, intervalUnit: unit, isUnitStated }),
    priorityMeans: readings.find(({ content }) => content === 'settings')?.settings.priorityMeans ?? shop.priorityMeans,
    firstNumber: Math.max(0, ...numbers) + 1,
  }
  readLists('machines')
  around.machineNames = applied().shop.machines.map(({ name }) => name)
  readLists('products', 'rates', 'shifts', 'setters')
  // An order's colour must not take the place of its product's family.
  if (positionsOf('products').length > 0) Object.assign(around, attributesIn(applied()))
  readLists('orders')
  around.familyHeaders = familyHeaders(readings)

  const matrices = positionsOf('changeovers')
  if (matrices.length > 0) {
    const spare = positionsOf('orders', 'products').flatMap((index) => spareColumns(readings[index], sources[index]))
    const read = readChangeovers(
      matrices.map((index) => sources[index]),
      aroundOf(matrices),
      knownLabels(applied(), spare),
    )
    matrices.forEach((index, position) => (readings[index] = read[position]))
    const { attributes, numericAttributes } = attributesIn(applied())
    if (
      attributes.some((name) => !around.attributes.includes(name)) ||
      numericAttributes.length > around.numericAttributes.length
    ) {
      Object.assign(around, { attributes: distinctNames([...attributes, ...around.attributes]), numericAttributes })
      readLists('products', 'orders')
      around.familyHeaders = familyHeaders(readings)
    }
  }
  if (positionsOf('machines').length > 0) {
    around.familyKeys = familyKeysOf(applied())
    readLists('machines')
  }
  reconcileMeasures(readings, hasRates(applied().shop))

  if (shop.toolKind) around.toolKeys = toolsInUse(applied())
  readLists('tools')
  if (shop.toolKind)
    around.toolKeys = new Set(
      [...around.toolKeys, ...applied().shop.tools.map(({ name }) => nameKey(name))].filter(Boolean),
    )
  readLists('downtime')
  const listed = positionsOf('orders').flatMap((index) => readings[index].rows as Order[])
  for (const index of positionsOf('lots')) readings[index] = readLots(sources[index].sheet, listed, around)

  for (const index of positionsOf('orders'))
    setFinishedAside(readings[index], finishedOrders, draft, sources[index].choices.withFinished)
  const result = applied()
  const confirming = positionsOf('confirmations')
  if (confirming.length > 0) {
    const read = readConfirmations(
      confirming.map((index) => sources[index]),
      around,
      result.shop.machines,
      withOpenOrders(chain ?? chainOf(draft.shop, [draft.plan], draft.plan.key), result.plan.orders),
    )
    confirming.forEach((index, position) => (readings[index] = read[position]))
  }
  readings.forEach((reading, index) => {
    const { text } = sources[index].sheet
    if (text && !text.encoding.startsWith('UTF'))
      reading.notes.unshift(fault('encoding-taken', { encoding: text.encoding }))
    reading.problems.push(...hiddenRows(reading, sources[index]))
    if (mode === 'update' && lacksIds(reading) && draft.plan.orders.length > 0)
      reading.problems.push(fatal('update-needs-id'))
    if (isList(reading.content)) checkRows(reading, reading.content, draft, result, mode)
    if (reading.content === 'orders') reading.problems.push(...unlistedProducts(reading, result))
    reading.problems.push(...ruleWarnings(reading, draft, result))
    reading.problems.sort((a, b) => (a.row ?? -1) - (b.row ?? -1) || (a.column ?? -1) - (b.column ?? -1))
  })
  return { readings, result }
}

/** Whether a planner hid them to leave them out cannot be known, and an order that is left out is lost. */
function hiddenRows({ content, dataRows }: Reading, { sheet }: Source): Problem[] {
  const read = new Set(isList(content) || content === 'confirmations' ? dataRows : [])
  const hidden = sheet.hiddenRows?.filter((row) => read.has(row)) ?? []
  return hidden.length > 0 ? [warning(fault('rows-hidden', { rows: rowsListed(hidden) }))] : []
}

function lacksIds(reading: Reading): boolean {
  return reading.content === 'orders' && reading.rows.length > 0 && columnOf(reading, 'id') < 0
}

function spareColumns({ columns, dataRows }: Reading, { sheet }: Source): Attribute[] {
  return columns.flatMap(({ header, field }, column) =>
    header !== '' && /^(|product|code|customer|notes|description)$/.test(field)
      ? [{ name: header, values: dataRows.map((row) => textOf(sheet.rows[row][column])) }]
      : [],
  )
}

/** Adds what is wrong with rows whose cells could all be read, such as a machine that the shop does not have. */
function checkRows(reading: Reading, list: ListName, before: Draft, after: Draft, mode: ImportMode): void {
  if (reading.problems.some(({ severity }) => severity === 'fatal')) return
  const checks: Partial<{ [List in ListName]: () => RowCheck<Lists[List]> }> = {
    orders: () => orderCheck(after.shop, after.plan.orders),
    products: () => productCheck(after.shop),
    shifts: () => shiftCheck(after.shop),
    downtime: () => downtimeCheck(after.shop),
    setters: setterCheck,
    machines: () => washFaults,
  }
  const check = checks[list]?.() as RowCheck<Row> | undefined
  const present = new Set(mode === 'add' ? rowsOf(before, list).map((row) => nameKey(nameOf(reading, row))) : [])
  const merged = new Map(
    rowsOf(after, list)
      .toReversed()
      .map((row) => [nameKey(nameOf(reading, row)), row]),
  )
  const named = new Set(reading.problems.map(({ row }) => row))

  reading.dataRows.forEach((row, index) => {
    const read = reading.rows[index]
    const name = nameOf(reading, read)
    if (name !== '' && present.has(nameKey(name))) {
      reading.problems.push({ row, column: null, fault: fault('already-there', { name }), severity: 'warning' })
    } else if (check && !named.has(row)) {
      for (const [field, cause] of Object.entries(check(name === '' ? read : merged.get(nameKey(name))!))) {
        const column = columnOf(reading, field)
        // An order that cannot be placed is listed with its reason, and does not hold up the others.
        reading.problems.push({
          row,
          column: column < 0 ? null : column,
          fault: cause,
          severity: list === 'orders' || list === 'products' ? 'warning' : 'error',
        })
      }
    }
  })
}

/** Beside a list of products, a code that neither it nor a table knows is more likely a slip than a new family. */
function unlistedProducts(reading: Reading, { shop }: Draft): Problem[] {
  const tables = shop.changeovers.filter(({ basis }) => basis === 'family')
  if (shop.products.length === 0 || tables.every(({ rows }) => rows.length === 0)) return []
  const labels = tables.flatMap(({ rows }) => rows.map(({ label }) => label))
  const known = new Set(['', ...shop.products.map(({ code }) => code), ...labels].map(nameKey))
  const named = new Set(reading.problems.map(({ row }) => row))
  return (reading.rows as Order[]).flatMap(({ product, family }, index): Problem[] => {
    const row = reading.dataRows[index]
    if (family !== '' || known.has(nameKey(product)) || named.has(row)) return []
    return [
      {
        row,
        column: columnOf(reading, 'product'),
        fault: fault('product-own-family', { product }),
        severity: 'warning',
      },
    ]
  })
}
