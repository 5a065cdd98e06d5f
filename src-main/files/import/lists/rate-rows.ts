// Rates by machine: one to a row, or with the machines across. Either may come with the products' families.
import { productRate } from '../../../domain/orders/recipe.ts'
import { machineRatedBy, rateField, rateIn, withRate } from '../../../domain/shop/machine-rates.ts'
import { nameKey, sameName } from '../../../domain/shop/names.ts'
import type { Row } from '../../../domain/shop/row.ts'
import { newMachineRates, newProduct, type MachineRates, type Product } from '../../../domain/shop/shop.ts'
import { fault } from '../../../messages/fault.ts'
import { isEmptyValue, textOf, type Cell } from '../../../parsing/cell.ts'
import { assignField } from '../../../parsing/set-field.ts'
import { rowsListed, type Column } from '../reading.ts'
import type { ListSheet } from './list-sheet.ts'
import { noteMeasure } from './measured.ts'

/** The rate that a row's cycle time and cavities give; null if it has no cycle time. */
export function rateByCycle(table: ListSheet, index: number, marks: string): number | null {
  const [cycleTime = null, cavities = null] = ['cycleTime', 'cavities'].map((field) => table.value(index, field, marks))
  return productRate({ rate: null, cycleTime, cavities })
}

function machineColumns({ reading }: ListSheet): (Column & { column: number; machine: string })[] {
  return reading.columns.flatMap((one, column) => {
    const machine = machineRatedBy(one.field)
    return machine === null ? [] : { ...one, column, machine }
  })
}

export function hasMachineColumns(table: ListSheet): boolean {
  return machineColumns(table).length > 0
}

/** Under the machines' names, a list of products has their rates. */
export function readProductMachines(table: ListSheet): void {
  const { reading } = table
  const columns = machineColumns(table)
  if (columns.length === 0) return
  const products = reading.rows as Product[]
  const rows = products.map(({ code }) => newMachineRates({ name: code }))
  readAcross(table, rows)
  reading.companion = { content: 'rates', columns: columns.map(({ header, field }) => ({ header, field })), rows }
}

export function completeRates(table: ListSheet): void {
  const { reading } = table
  const rows = reading.rows as MachineRates[]
  const products = new Map<string, Product>()
  const fields = (['family', 'description'] as const).filter((field) => table.has(field))
  rows.forEach((row, index) => {
    const stated = fields.flatMap((field) =>
      textOf(table.cell(index, field)) ? [[field, textOf(table.cell(index, field))]] : [],
    )
    if (row.name === '') row.name = textOf(table.cell(index, 'family'))
    else if (stated.length > 0)
      products.set(nameKey(row.name), {
        ...(products.get(nameKey(row.name)) ?? newProduct({ code: row.name })),
        ...Object.fromEntries(stated),
      })
  })
  if (products.size > 0)
    reading.companion = {
      content: 'products',
      columns: fields.map((field) => ({ header: table.header(field), field })),
      rows: [...products.values()],
    }
  if (table.has('machine')) readDown(table, rows)
  else readAcross(table, rows)
}

function readAcross(table: ListSheet, rows: MachineRates[]): void {
  for (const { column, field, machine } of machineColumns(table)) {
    rows.forEach((row, index) => {
      const cell = table.cellIn(index, column)
      const cause = isNo(cell) ? null : assignField('rates', row, field, cell, table.conventions(index, column))
      if (cause) table.refuse(index, column, cause, '')
      else noteMeasure(table, index, column, row, field)
    })
    warnOfStranger(table, machine, null, column)
  }
  const blank = rows.flatMap((row, index) => (isBlankRates(row) ? table.reading.dataRows[index] : []))
  if (blank.length > 0 && blank.length < rows.length && !table.has('rate') && !table.around.isOwnWorkbook)
    table.warn(null, -1, fault('rates-all-blank', { rows: rowsListed(blank) }))
}

function readDown(table: ListSheet, rows: MachineRates[]): void {
  const firsts = new Map<string, { rate: number; row: number }>()
  const warned = new Set<string>()
  const column = table.column('machine')
  rows.forEach((row, index) => {
    const machines = table.value<string[]>(index, 'machine', '') ?? []
    if (row.name === '') table.refuse(index, table.column('name'), fault('name-missing'), '')
    if (isEmptyValue(table.cell(index, 'machine')))
      return table.refuse(index, column, fault('rate-without-machine'), '')
    const marks = rateField(machines[0] ?? '')
    const stated = isNo(table.cell(index, 'rate')) ? undefined : table.value(index, 'rate', marks)
    const rate = stated ?? rateByCycle(table, index, marks)
    for (const machine of machines.length > 0 ? machines : table.around.machineNames) {
      if (!warned.has(nameKey(machine))) warnOfStranger(table, machine, index, column)
      warned.add(nameKey(machine))
      if (rate === null) continue
      const pair = `${nameKey(row.name)} ${nameKey(machine)}`
      const first = firsts.get(pair) ?? firsts.set(pair, { rate, row: table.reading.dataRows[index] }).get(pair)!
      if (first.rate !== rate)
        table.refuse(index, column, fault('rate-repeated', { name: row.name, machine, first: first.row + 1 }), '')
      row.rates = withRate(row.rates, machine, first.rate)
      if (stated !== undefined) noteMeasure(table, index, table.column('rate'), row, rateField(machine))
    }
  })
}

/** Among rates, a cross says that it cannot run there. */
function isNo(cell: Cell): boolean {
  return /^(x|×|no?)$/i.test(textOf(cell))
}

function warnOfStranger(table: ListSheet, name: string, index: number | null, column: number): void {
  const { machineNames, isOwnWorkbook } = table.around
  if (!isOwnWorkbook && !machineNames.some((other) => sameName(other, name)))
    table.warn(index, column, fault('machine-unknown', { name }))
}

export function isBlankRates({ rates, typed }: MachineRates): boolean {
  return Object.keys(rates).length + Object.keys(typed).length === 0
}

/** One row for each name, with the rates of all that have it. */
export function joinedRates(rows: readonly Row[]): MachineRates[] {
  return [...Map.groupBy(rows as MachineRates[], (row) => nameKey(row.name) || row.key).values()].map((alike) =>
    alike.reduce((joined, row) => ({ ...withRatesOf(joined, row), typed: { ...joined.typed, ...row.typed } })),
  )
}

/** A blank under a machine clears its rate; the machines that the sheet has no column for keep theirs. */
export function updatedRates(old: MachineRates, read: MachineRates, fields: readonly string[]): MachineRates {
  const stated = new Set(
    [...fields.flatMap((field) => machineRatedBy(field) ?? []), ...Object.keys(read.rates)].map(nameKey),
  )
  const stays = (machine: string): boolean => !stated.has(nameKey(machine))
  // In their old order, so that a row that says the same is the same.
  const rates = Object.entries(old.rates).flatMap(([machine, rate]) => {
    const next = stays(machine) ? rate : rateIn(read, machine)
    return next === null ? [] : [[machine, next]]
  })
  const added = Object.entries(read.rates).filter(([machine]) => rateIn(old, machine) === null)
  const typed = Object.entries(old.typed).filter(([field]) => stays(machineRatedBy(field) ?? ''))
  return {
    ...old,
    rates: Object.fromEntries([...rates, ...added]),
    typed: { ...Object.fromEntries(typed), ...read.typed },
  }
}

function withRatesOf(row: MachineRates, { rates }: MachineRates): MachineRates {
  return {
    ...row,
    rates: Object.entries(rates).reduce((all, [machine, rate]) => withRate(all, machine, rate), row.rates),
  }
}
