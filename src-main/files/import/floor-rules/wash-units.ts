// Washes are due every so many hours and take so many minutes, and planners write both as bare numbers.
import { HOUR, MINUTE } from '../../../domain/calendar/time.ts'
import { formatDuration } from '../../../domain/format.ts'
import { fault } from '../../../messages/fault.ts'
import { textOf, type Cell } from '../../../parsing/cell.ts'
import { parseDuration } from '../../../parsing/durations.ts'
import { unitIn } from '../../../parsing/header-units.ts'
import { parseNumber } from '../../../parsing/numbers.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { Reading } from '../reading.ts'

/** Anything shorter was more likely meant in hours. */
const LEAST_USUAL = { washEvery: 4 * HOUR, washTakes: 5 * MINUTE }

/** Settles the unit of bare intervals where nothing states one, and warns of every reading that is in doubt. */
export function settleWashUnits(reading: Reading, sheet: Sheet): void {
  reading.columns.forEach(({ header, field }, column) => {
    if ((field !== 'washEvery' && field !== 'washTakes') || unitIn(header)) return
    const conventions = reading.conventions.get(column)!
    const bare = reading.dataRows.flatMap((row): { row: number; cell: Cell; number: number }[] => {
      const cell = sheet.rows[row][column] ?? ''
      const number = parseNumber(cell, conventions.decimalMark)
      return number.ok && number.value > 0 ? [{ row, cell, number: number.value }] : []
    })
    if (bare.length === 0) return
    const [least] = bare.toSorted((a, b) => a.number - b.number)
    const isGuessed = field === 'washEvery' && conventions.intervalUnit === undefined
    if (isGuessed) conventions.intervalUnit = least.number * MINUTE < LEAST_USUAL.washEvery ? 'h' : 'min'
    const unit = field === 'washEvery' ? conventions.intervalUnit! : conventions.unit
    const time = parseDuration(least.cell, { ...conventions, unit })
    if (!time.ok || !(isGuessed || time.value < LEAST_USUAL[field])) return
    const cause = fault('wash-unit-taken', { text: textOf(least.cell), time: formatDuration(time.value), header })
    reading.problems.push({ row: least.row, column, fault: cause, severity: 'warning' })
  })
}
