import { textOf, type Cell } from '../../../parsing/cell.ts'
import { hasDate, parseTimeOfDay } from '../../../parsing/dates.ts'
import { matchHeader } from '../../../parsing/headers.ts'
import { filledCells } from '../../sheets/sheet.ts'

/** Shifts, downtime and long tables of changeovers all have the headers "from" and "to". */
export function fromColumnHolds(rows: Cell[][], headerRow: number): 'times' | 'labels' | 'nothing' {
  const column = rows[headerRow].findIndex(
    (cell) => matchHeader('downtime', cell)[0]?.field === 'from' || matchHeader('pairs', cell)[0]?.field === 'from',
  )
  const cells = filledCells(rows.slice(headerRow + 1, headerRow + 10).map((row) => row[column] ?? ''))
  const isTime = (cell: Cell): boolean =>
    (typeof cell === 'object' && cell.kind !== 'number') || /\d[-/. ]\w+[-/. ,]+\d\d|\d:\d\d/.test(textOf(cell))
  if (cells.some((cell) => isTime(cell) || (/\p{L}{3}/u.test(textOf(cell)) && hasDate(cell)))) return 'times'
  return cells.some((cell) => !parseTimeOfDay(cell).ok) ? 'labels' : 'nothing'
}
