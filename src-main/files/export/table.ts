import {
  DAY,
  MINUTE,
  toInstant,
  toLocalIso,
  toWall,
  type Instant,
  type Seconds,
  type WallTime,
} from '../../domain/calendar/time.ts'

/** A value to write. Text is always written as text, whatever it looks like. */
export type Value =
  string | number | null | { kind: 'date' | 'date-time' | 'time' | 'percent' | 'minutes'; value: WallTime | number }

export interface Table {
  name: string
  rows: Value[][]
  /** The row of headers, which is bold and stays in view, if there is one. */
  headerRow?: number
  /** The first column holds labels: bold, and in view too. */
  hasLabels?: boolean
  /** Columns in which what is typed later stays text, so that an ID keeps its zeros. */
  textColumns?: number[]
}

export function minutes(seconds: Seconds): Value {
  return seconds % MINUTE === 0 ? seconds / MINUTE : { kind: 'minutes', value: seconds / MINUTE }
}

export function dateTime(instant: Instant | null, zone: string): Value {
  return instant === null ? null : { kind: 'date-time', value: toWall(instant, zone) }
}

/** At midnight, the date alone: the day that it begins, or the day that it ends. */
export function dateAt(edge: 'start' | 'end', instant: Instant | null, zone: string): Value {
  if (instant === null || toWall(instant, zone) % DAY !== 0) return dateTime(instant, zone)
  return { kind: 'date', value: toWall(instant, zone) - (edge === 'end' ? DAY : 0) }
}

/** Like `dateAt`, but a time that the clocks show twice, or that is older than a workbook's dates, is exact text. */
export function exactDate(edge: 'start' | 'end', instant: Instant | null, zone: string): Value {
  const isPlain = instant === null || (instant > 0 && toInstant(toWall(instant, zone), zone) === instant)
  return isPlain ? dateAt(edge, instant, zone) : `${toLocalIso(instant, 'UTC')}Z`
}
