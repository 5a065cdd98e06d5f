import * as XLSX from '@e965/xlsx'
import { DAY } from '../../domain/calendar/time.ts'
import type { Cell } from '../../parsing/cell.ts'
import { SERIAL_1970 } from '../../parsing/dates.ts'
import { meaningOfFormat, type FormatMeaning } from './number-format.ts'

/** A date format on a smaller number is a length of time: nobody plans for 1902. */
const FIRST_DATE = 1000
/** How many days later a workbook from an old Mac starts counting. */
export const DAYS_TO_1904 = 1462
const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
}

/** `epoch` is the day number at which the workbook's dates begin; `meanings` remembers the formats already met. */
export function cellOf(cell: XLSX.CellObject | undefined, epoch: number, meanings: Map<string, FormatMeaning>): Cell {
  if (!cell) return ''
  if (cell.t === 'e') return ERRORS[cell.v as number] ?? '#N/A'
  // A formula that no spreadsheet has worked out yet has no value.
  if (cell.t === 'z' || cell.v === undefined) return cell.f ? '#CALC!' : ''
  if (cell.t === 'b') return cell.v ? 'TRUE' : 'FALSE'
  if (typeof cell.v === 'string') return cell.v
  if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 19).replace('T00:00:00', '')

  const number = Number(cell.v)
  if (!Number.isFinite(number)) return '#NUM!'
  const format = typeof cell.z === 'string' ? cell.z : 'General'
  if (!meanings.has(format)) meanings.set(format, meaningOfFormat(format))
  const { kind, unit, isOutOf100, hasPartsOfSeconds } = meanings.get(format)!
  if (kind === 'number') {
    const digits = String(number)
    const plain = digits.length < 16 || Number.isInteger(number) ? digits : String(Number(number.toPrecision(15)))
    const text = /^0[-0\\ ]+$|^("[^"]*"|\\.)+0+$/.test(format) ? shown(format, number) : plain
    return unit ? { kind, value: number, text, unit } : { kind, value: number, text }
  }
  if (kind === 'percent') return { kind, value: isOutOf100 ? number / 100 : number, text: shown(format, number) }
  if (kind === 'time' || number < FIRST_DATE) {
    // A cycle of 30.9 s is multiplied by thousands.
    const seconds = hasPartsOfSeconds ? Math.round(number * DAY * 1000) / 1000 : Math.round(number * DAY)
    if (number < FIRST_DATE * 10) return { kind: 'time', value: seconds, text: shown(format, number) }
  }
  const value = Math.round((number + epoch - SERIAL_1970) * DAY)
  return {
    kind: kind === 'date' && value % DAY === 0 ? 'date' : 'date-time',
    value,
    text: shown(format, number + epoch),
  }
}

function shown(format: string, number: number): string {
  try {
    return XLSX.SSF.format(format, number).trim() || String(number)
  } catch {
    return String(number)
  }
}
