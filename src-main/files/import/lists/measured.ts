// Quantities and rates must count the same thing. Where the sheets say what each counts, they are made to agree.
import type { Order } from '../../../domain/orders/plan.ts'
import { machineRatedBy, rateIn, withRate } from '../../../domain/shop/machine-rates.ts'
import { nameKey } from '../../../domain/shop/names.ts'
import type { Row } from '../../../domain/shop/row.ts'
import type { MachineRates } from '../../../domain/shop/shop.ts'
import { fault } from '../../../messages/fault.ts'
import { plainText } from '../../../parsing/cell.ts'
import { measureIn } from '../../../parsing/header-units.ts'
import { measureNamed, measureOfCell, type Measure } from '../../../parsing/measures.ts'
import { isBlank } from '../../sheets/sheet.ts'
import { warning, type Measured, type Reading } from '../reading.ts'
import type { ListSheet } from './list-sheet.ts'

const byHeader = new WeakMap<ListSheet, Map<number, string | null>>()

/** Keeps what the cell, its row's column of units or its header says that a value is counted in. */
export function noteMeasure(table: ListSheet, index: number, column: number, holder: Row, field: string): void {
  const cell = table.cellIn(index, column)
  if (isBlank(cell) || table.around.isOwnWorkbook) return
  const headers = byHeader.get(table) ?? byHeader.set(table, new Map()).get(table)!
  if (!headers.has(column)) {
    const { header } = table.reading.columns[column]
    // A machine may be called M2 or T.
    headers.set(column, measureIn(header.replace(machineRatedBy(table.reading.columns[column].field) ?? '', '')))
  }
  const ofRow = isRate(field) ? '' : plainText(table.cell(index, 'quantityUnit')).replace(/\.$/, '')
  const word = measureOfCell(cell) ?? (ofRow && measureNamed(ofRow) ? ofRow : headers.get(column))
  if (word) table.reading.measured.push({ holder, field, word, row: table.reading.dataRows[index], column })
}

function isRate(field: string): boolean {
  return field === 'rate' || machineRatedBy(field) !== null
}

/** "Units" are pieces beside pieces, and otherwise whatever the other counts. */
function kindOf({ word }: Measured): Measure['kind'] {
  const { kind } = measureNamed(word)!
  return kind === 'units' ? 'pieces' : kind
}

function sizeOf({ word }: Measured): number {
  return measureNamed(word)!.size
}

/**
 * Converts all to the measure of the orders, since tomorrow's orders will come in it too, and without the rates.
 * `hasOtherRates`: the shop has rates whose measure is not known.
 */
export function reconcileMeasures(readings: Reading[], hasOtherRates: boolean): void {
  const all = readings.flatMap(({ measured }) => measured)
  // Among orders in several measures, the usual one.
  const quantities = all
    .filter(({ field }) => field === 'quantity')
    .sort((a, b) => Number(sizeOf(b) === 1) - Number(sizeOf(a) === 1))
  const targets = new Map([...quantities, ...all].toReversed().map((one) => [kindOf(one), one]))
  for (const reading of readings) {
    const converted = reading.measured.filter((one) => sizeOf(one) !== sizeOf(targets.get(kindOf(one))!))
    for (const one of converted) scale(one, sizeOf(one) / sizeOf(targets.get(kindOf(one))!))
    for (const [word, [one]] of Map.groupBy(converted, ({ word }) => word))
      reading.notes.push(fault('amounts-converted', { from: word, to: targets.get(kindOf(one))!.word }))
  }

  const rates = all.filter(({ field }) => isRate(field))
  const nameOf = ({ holder }: Measured): string =>
    nameKey('code' in holder ? String(holder.code) : 'rates' in holder ? (holder as MachineRates).name : '')
  const ofOrders = new Map(rates.map((one) => [one.holder, one]))
  const byName = Map.groupBy(
    rates.filter(({ holder }) => !('id' in holder)),
    nameOf,
  )
  for (const reading of readings) {
    const timed = reading.measured.filter(
      ({ field, holder }) => field === 'quantity' && (holder as Order).duration === null,
    )
    let unmatched: Measured | undefined
    for (const quantity of timed) {
      const { product, family, rate } = quantity.holder as Order
      // The machines' own rates go by no name.
      const names = [...[product, family].filter(Boolean), '']
      const against =
        rate === null ? names.flatMap((name) => byName.get(nameKey(name)) ?? [])[0] : ofOrders.get(quantity.holder)
      if (!against) unmatched ??= rate !== null || hasOtherRates ? quantity : undefined
      else if (
        kindOf(against) !== kindOf(quantity) &&
        ![against, quantity].some(({ word }) => measureNamed(word)!.kind === 'units')
      ) {
        const cause = fault('measures-disagree', { quantity: quantity.word, rate: against.word })
        reading.problems.push({ row: quantity.row, column: quantity.column, fault: cause, severity: 'fatal' })
        break
      }
    }
    const target = unmatched && targets.get(kindOf(unmatched))!
    if (target && sizeOf(target) !== 1)
      reading.problems.push(warning(fault('rate-measure-assumed', { word: target.word }), null, target.column))
    else if (target && kindOf(target) !== 'pieces')
      reading.notes.push(fault('rate-measure-assumed', { word: target.word }))
  }
}

function scale({ holder, field }: Measured, factor: number): void {
  const scaled = (value: number | null): number | null =>
    value === null ? null : Number((value * factor).toPrecision(12))
  const machine = machineRatedBy(field)
  const [row, rates] = [holder as unknown as Record<string, number | null>, holder as MachineRates]
  if (machine === null) row[field] = scaled(row[field])
  else rates.rates = withRate(rates.rates, machine, scaled(rateIn(rates, machine)))
}
