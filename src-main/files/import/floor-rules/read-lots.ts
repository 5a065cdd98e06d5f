// The sheet of a whole shop's workbook that has the lots which were split by hand, pinned or begun.
import type { Lot, Order } from '../../../domain/orders/plan.ts'
import { indexByName, nameKey } from '../../../domain/shop/names.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import { plainText, textOf, type Conventions } from '../../../parsing/cell.ts'
import { FIELDS, type Field } from '../../../parsing/fields.ts'
import { parseCell } from '../../../parsing/set-field.ts'
import { complete, isBlank, type Sheet } from '../../sheets/sheet.ts'
import { newReading, type Reading, type Surroundings } from '../reading.ts'

const { id, status, pinnedMachine, pinnedStart } = FIELDS.orders

/** Its columns. An order's lots are in the order of their rows. */
export const LOT_FIELDS: Record<'id' | keyof Lot, Field> = {
  id,
  size: { kind: 'amount', label: { en: 'Lot (units, or % of the order)', es: 'Lote (unidades, o % de la orden)' } },
  made: { kind: 'amount', label: { en: 'Made of the lot', es: 'Hecho del lote' } },
  status,
  pinnedMachine,
  pinnedStart,
}

const BLANK: Lot = { size: 0, made: 0, status: 'open', pinnedMachine: '', pinnedStart: null }

export function holdsLots({ rows: [headers = []] }: Sheet): boolean {
  return Object.values(LOT_FIELDS).every(({ label }, column) =>
    Object.values(label).some((text) => plainText(text) === plainText(headers[column])),
  )
}

/** Gives the lots to `orders`, which the same file has and nothing else holds yet. A faulty row leaves its order whole. */
export function readLots(sheet: Sheet, orders: Order[], around: Surroundings): Reading {
  complete(sheet)
  const reading = { ...newReading('lots'), headerRow: 0 }
  const conventions: Conventions = { ...around, decimalMark: null, dateOrder: null }
  const byId = indexByName(orders, (order) => order.id)
  const faulty = new Set<Order | undefined>()
  sheet.rows.forEach((cells, row) => {
    if (row === 0 || cells.every(isBlank)) return
    reading.dataRows.push(row)
    const name = textOf(cells[0])
    const order = byId.get(nameKey(name))
    const report = (column: number, cause: Fault): void => {
      reading.problems.push({ row, column, fault: fault('lots-left-out', { cause }), severity: 'warning' })
      faulty.add(order)
    }
    if (!order) return report(0, fault('lot-order-unknown', { name }))
    const values = Object.entries(LOT_FIELDS).flatMap(([field, { kind }], column) => {
      const read = parseCell(kind, cells[column] ?? '', conventions)
      if (!read.ok) report(column, read.fault)
      return read.ok && read.value !== undefined && field !== 'id' ? [[field, read.value]] : []
    })
    order.lots = [...order.lots, { ...BLANK, ...Object.fromEntries(values) }]
  })
  for (const order of faulty) if (order) order.lots = []
  return reading
}
