import { DAY, HOUR, MINUTE } from '../../../domain/calendar/time.ts'
import { SERIAL_1970 } from '../../../parsing/dates.ts'

const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)?(?:T?(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?Z?$/
const LENGTH = /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/
/** Excel counts a 29 February 1900, so the days before it have numbers one lower than today's count gives. */
const MARCH_1900 = 61

/**
 * A strict workbook's date, time or length as the day number that any other workbook would hold, with a format that
 * suits it. Null if it is none of them.
 */
export function isoCell(text: string, epoch: number): { value: number; format: string } | null {
  const [, date, ...clock] = DATE_AND_TIME.exec(text) ?? []
  const [, days, ...length] = LENGTH.exec(text) ?? []
  if (clock.length + length.length === 0) return null
  const [hours = 0, minutes = 0, seconds = 0] = clock.length > 0 ? clock : length
  const time = (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds)) / DAY
  if (date === undefined) return { value: Number(days ?? 0) + time, format: '[h]:mm:ss' }
  const day = Date.parse(date) / 1000 / DAY + SERIAL_1970
  if (Number.isNaN(day)) return null
  if (day < MARCH_1900) return { value: Math.max(0, day - 1) + time, format: '[h]:mm:ss' }
  return { value: day - epoch + time, format: time === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss' }
}
