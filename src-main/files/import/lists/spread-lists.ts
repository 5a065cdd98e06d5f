// Lists that a sheet spreads over several columns, and rows that stand for several.
import { sameName } from '../../../domain/shop/names.ts'
import { newKey } from '../../../domain/shop/row.ts'
import type { Downtime, Shift } from '../../../domain/shop/shop.ts'
import { fault } from '../../../messages/fault.ts'
import { isEmptyValue, textOf, type Cell } from '../../../parsing/cell.ts'
import { namesText, parseNames, parseYesNo } from '../../../parsing/words.ts'
import { isWeekday, machineIn } from '../columns/machine-columns.ts'
import type { ListSheet } from './list-sheet.ts'

/** Has the first of several columns of machines or days read as all of them. A mark stands for its header. */
export function gatherLists(table: ListSheet): void {
  const { reading, sheet, around } = table
  for (const field of ['machines', 'days']) {
    const columns = reading.columns.flatMap((one, column) => (one.field === field ? column : []))
    const names = columns.map((column) => markedBy(reading.columns[column].header, field, around.machineNames))
    if (columns.length < 2 && !names[0]) continue
    const partIn = (cell: Cell, name: string | undefined): string[] => {
      const mark = name === undefined ? null : parseYesNo(cell)
      return isEmptyValue(cell) ? [] : !mark?.ok ? [textOf(cell)] : mark.value ? [name!] : []
    }
    table.replace(columns[0], (index) =>
      columns.flatMap((column, at) => partIn(sheet.rows[reading.dataRows[index]][column] ?? '', names[at])).join(', '),
    )
    for (const column of columns.slice(1)) table.replace(column, () => '')
    if (field === 'machines' && names.some(Boolean)) reading.notes.push(fault('marks-allow'))
  }
}

function markedBy(header: string, field: string, machines: readonly string[]): string | undefined {
  if (field === 'days') return isWeekday(header) ? header : undefined
  const machine = machines.find((name) => sameName(name, header) || sameName(name, machineIn(header)))
  return machine && namesText([machine])
}

/** A shift or a stop of `M1, M2` becomes one for each. */
export function splitByMachine({ reading, around }: ListSheet): void {
  const rows = reading.rows as (Shift | Downtime)[]
  const others = rows.flatMap((row) => {
    const [first, ...rest] = parseNames(row.machine, around.machineNames)
    const isKnown = (name: string): boolean => around.machineNames.some((other) => sameName(other, name))
    if (rest.length === 0 || ![first, ...rest].every(isKnown)) return []
    row.machine = first
    return rest.map((machine) => ({ ...row, key: newKey(), machine }))
  })
  reading.rows = [...rows, ...others]
}
