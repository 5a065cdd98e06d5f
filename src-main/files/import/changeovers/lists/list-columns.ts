// What a list of changeovers has besides its labels and times.
import { fault } from '../../../../messages/fault.ts'
import { columnLetter, type Cell } from '../../../../parsing/cell.ts'
import { unitIn } from '../../../../parsing/header-units.ts'
import { matchHeader } from '../../../../parsing/headers.ts'
import { filledCells } from '../../../sheets/sheet.ts'
import { someOf, type Reading } from '../../reading.ts'
import { propertyNamed } from '../table-properties.ts'
import { isUnitColumn, namesChangeTime, namesRemoval, wordsIn } from './list-headers.ts'

const DECIDING =
  /\b(allowed|permitted|forbidden|active|valid|status|symmetric\w*|both|reverse|setters?|time|clean\w*|wash\w*|purge|permitid[oa]|prohibid[oa]|activ[oa]|vigente|estado|simetric[oa]|ambos|invers[oa]|preparador(es)?|tiempo|limpieza|lavado|purga)\b/

function namesCopies(header: string): boolean {
  return matchHeader('tools', header).some(({ field, isWeak }) => field === 'copies' && !isWeak)
}

function couldMatter(header: string): boolean {
  const isTime =
    namesChangeTime(header) || namesRemoval(header) || (unitIn(header) !== null && !/\bm\W*$/i.test(header))
  return namesCopies(header) || isTime || propertyNamed(header) !== undefined || DECIDING.test(wordsIn(header))
}

/** Gives the column that holds each time's unit, or -1, and names the others that are not used. */
export function settleSpareColumns(reading: Reading, rows: Cell[][]): number {
  const spare = reading.columns.flatMap(({ header, field }, column) => {
    const cells = field === '' ? filledCells(reading.dataRows.map((row) => rows[row][column] ?? '')) : []
    return cells.length > 0 ? { header, column, isUnit: isUnitColumn(header, cells) } : []
  })
  const units = spare.find(({ isUnit }) => isUnit)
  const unused = Map.groupBy(
    spare.filter((one) => one !== units),
    ({ header }) => couldMatter(header),
  )
  reading.notes = reading.notes.filter(({ code }) => code !== 'columns-unused')
  const idle = (unused.get(false) ?? []).map(({ header, column }) => header || columnLetter(column))
  if (idle.length > 0) reading.notes.push(fault('columns-unused', { columns: someOf(idle, Infinity) }))
  for (const { header, column } of unused.get(true) ?? []) {
    const cause = fault(namesCopies(header) ? 'copies-column-unused' : 'changeover-column-unused', { header })
    reading.problems.push({ row: reading.headerRow, column, fault: cause, severity: 'warning' })
  }
  return units?.column ?? -1
}
