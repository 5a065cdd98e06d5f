// The setters' rows add up, so a row that is imported again with another count must not stand beside the old one.
import { mostSetters } from '../../../domain/calendar/crew.ts'
import { contentOf } from '../../../domain/shop/row.ts'
import type { SetterShift } from '../../../domain/shop/shop.ts'
import { fault, type Fault } from '../../../messages/fault.ts'
import { isEmptyValue } from '../../../parsing/cell.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { noteRows, type ImportMode, type Reading } from '../reading.ts'

function hoursOf({ date, days, from, to }: SetterShift): string {
  return `${date ?? days.join()} ${from} ${to}`
}

/** Under Add and Update, a row is known by its days and hours. */
export function mergedSetters(before: SetterShift[], read: SetterShift[], mode: ImportMode): SetterShift[] {
  const incoming = Map.groupBy(read, hoursOf)
  const present = Map.groupBy(before, hoursOf)
  const contentsOf = (rows: SetterShift[]): string => rows.map(contentOf).sort().join()
  const stays = (row: SetterShift): boolean => {
    const [old, stated] = [present, incoming].map((rows) => rows.get(hoursOf(row)))
    return old !== undefined && (!stated || mode === 'add' || contentsOf(old) === contentsOf(stated))
  }
  return [...before.filter(stays), ...read.filter((row) => !stays(row))]
}

/** Fills in what a sheet leaves unsaid. Among rows that have a count, as in a list of shifts, a blank is nobody. */
export function completeSetters(reading: Reading, sheet: Sheet): void {
  const { columns, dataRows, notes } = reading
  const rows = reading.rows as SetterShift[]
  if (rows.length === 0) return
  const column = columns.findIndex(({ field }) => field === 'count')
  const blanks = new Set(dataRows.filter((row) => isEmptyValue(sheet.rows[row][column])))
  if (blanks.size === rows.length) notes.push(fault('setters-one-a-row'))
  else {
    rows.forEach((row, index) => blanks.has(dataRows[index]) && (row.count = 0))
    noteRows(reading, 'setters-blank-is-none', [...blanks])
  }
}

/** Null unless the file's rows and the shop's come to more at once than either has. */
export function crewGrowth(before: SetterShift[], read: SetterShift[], after: SetterShift[]): Fault | null {
  const [had, stated, count] = [before, read, after].map((setters) => mostSetters({ setters }))
  return count > Math.max(had, stated) ? fault('setters-add-up', { count }) : null
}
