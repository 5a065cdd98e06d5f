import { MINUTE } from '@domain/calendar/time.ts'
import type { Format } from '@domain/format.ts'

/** A time that is multiplied keeps its fraction: "0.2 min", or "5 s" where minutes would not come out even. */
export function exactDurationText(seconds: number, format: Format): string {
  const minutes = seconds / MINUTE
  const isEven = Math.abs(minutes - Number(minutes.toFixed(4))) < 1e-10
  return isEven ? `${format.number(minutes, 4)} min` : `${format.number(seconds, 6)} s`
}
